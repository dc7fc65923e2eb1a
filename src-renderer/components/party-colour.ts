const COLOURS = 10;

/** The CSS colour of the party, or part, at this position. Colours repeat, so a name must go with one. */
export function partyColour(index: number): string {
  return `var(--party-${index % COLOURS})`;
}
