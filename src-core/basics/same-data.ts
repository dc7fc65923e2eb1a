function isNested(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Deep equality of what JSON can hold. A key that is undefined counts as absent. */
export function isSameData(first: unknown, second: unknown): boolean {
  if (Object.is(first, second)) return true;
  if (!isNested(first) || !isNested(second)) return false;
  const keys = new Set([...Object.keys(first), ...Object.keys(second)]);
  return [...keys].every((key) => isSameData(Reflect.get(first, key), Reflect.get(second, key)));
}
