// Array methods that Node 16 lacks.

export function findLastIndex<Item>(items: ArrayLike<Item>, test: (item: Item) => unknown): number {
  let index = items.length - 1;
  while (index >= 0 && !test(items[index])) index--;
  return index;
}

export function findLast<Item>(items: ArrayLike<Item>, test: (item: Item) => unknown): Item | undefined {
  return items[findLastIndex(items, test)];
}
