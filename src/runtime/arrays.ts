// Ways to search an array that Node 16 lacks.

export function findLastIndex<Item>(items: ArrayLike<Item>, test: (item: Item) => unknown): number {
  let index = items.length - 1;
  while (index >= 0 && !test(items[index])) index--;
  return index;
}

export function findLast<Item>(items: ArrayLike<Item>, test: (item: Item) => unknown): Item | undefined {
  return items[findLastIndex(items, test)];
}

/** How many of the indexes below `count` pass a test that none passes once one has failed. */
export function countWhile(count: number, test: (index: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if (test(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
