/** For what may fail and do no harm, such as reading a cache or tidying up. */
export function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
