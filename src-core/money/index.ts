// The front door: what the window may use of this folder.
export { amountFormatter, signed, toDecimal, type Amount, type Money } from './amount.ts';
export { CURRENCIES, digitsOf, isCurrency, POINTS } from './currency.ts';
export { amountIn, withoutTrailingZeros } from './stored.ts';
export { exactOf, scanAmount } from './typed-number.ts';
export { decimalMarkOf, parseTyped, toTyped, type DecimalMark } from './typed.ts';
export { NUMBER_FORMATS, sampleNumber } from './locales.ts';
