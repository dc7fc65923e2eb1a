/** Guards a choice at the library's edge, where a caller in plain JavaScript has no types to catch a typo. */
export function expectOneOf(what: string, choices: readonly string[], given: unknown): void {
  if (choices.some((choice) => choice === given)) return;
  throw new RangeError(`Expected ${what} to be ${choices.join(' or ')}, got ${String(given)}.`);
}
