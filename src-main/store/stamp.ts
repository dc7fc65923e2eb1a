/** A time as a file name that sorts by it. Windows allows no colons. */
export function stampOf(time: number): string {
  return new Date(time).toISOString().replaceAll(':', '-');
}

/** Of a name that starts with a stamp. */
export function timeOf(name: string): number {
  const stamp = name.slice(0, name.indexOf('Z') + 1);
  return Date.parse(stamp.replace(/T(\d\d)-(\d\d)-/, 'T$1:$2:'));
}
