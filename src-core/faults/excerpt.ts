const LONGEST = 100;

/** As much of a user's text as a message has room for. */
export function excerpt(text: string): string {
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}
