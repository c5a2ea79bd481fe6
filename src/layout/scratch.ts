const SHARED_CAPACITY = 4096;

/**
 * Gives working space of at least some capacity, which is valid until the next is asked for. Paragraphs of a usual size
 * share one, since allocating it for each took a third of the text format's time; a huge one is not kept.
 */
export function scratch<Space>(make: (capacity: number) => Space): (capacity: number) => Space {
  let shared: Space | undefined;
  return (capacity) => (capacity > SHARED_CAPACITY ? make(capacity) : (shared ??= make(SHARED_CAPACITY)));
}
