/** As much of a user's text as a message has room for. */
export function excerpt(text: string, longest = 100): string {
  return text.length > longest ? `${text.slice(0, longest)}…` : text;
}
