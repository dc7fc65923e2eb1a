// The front door: what the window may use of this folder.
export { dateOfDay, dayFormatter, isDay } from './days.ts';
export { FieldScanner, quoteField } from './fields.ts';
export { escapeFormula, unescapeFormula } from './formulas.ts';
export { asPercent } from './number-format.ts';
export { listOf, possessive, quoted } from './wording.ts';
export { codeFault, passphraseFault, SHORTEST } from './secrets.ts';
