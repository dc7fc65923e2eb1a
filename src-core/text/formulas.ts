/**
 * Spreadsheets run a cell that starts with one of these signs, also after spaces or in its full-width form.
 * Apostrophes before the sign count too, or a text that has one of its own would lose it on the way back.
 */
const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** Puts an apostrophe before a text that a spreadsheet would run. It is not for amounts, which must stay numbers. */
export function escapeFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unescapeFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
