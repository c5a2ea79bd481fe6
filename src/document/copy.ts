type Fields = Record<string, unknown>;

/** Copies a graph of plain data, which links can make far too deep for recursion. What never changes is shared. */
export function copyOf<Value extends object>(root: Value): Value {
  const copies = new Map<object, object>();
  function copy(value: unknown): unknown {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
    const { kind } = value as Fields;
    if (kind === 'text' || kind === 'codeBlock') return value;
    let twin = copies.get(value);
    if (!twin) {
      twin = Array.isArray(value)
        ? []
        : value instanceof Map
          ? new Map()
          : value instanceof Set
            ? new Set()
            : { ...value };
      copies.set(value, twin);
    }
    return twin;
  }

  const result = copy(root) as Value;
  for (const [original, twin] of copies) {
    if (Array.isArray(twin)) for (const element of original as unknown[]) twin.push(copy(element));
    else if (twin instanceof Map) for (const [key, value] of original as typeof twin) twin.set(key, copy(value));
    else if (twin instanceof Set) for (const value of original as typeof twin) twin.add(copy(value));
    else for (const key in twin) (twin as Fields)[key] = copy((twin as Fields)[key]);
  }
  return result;
}
