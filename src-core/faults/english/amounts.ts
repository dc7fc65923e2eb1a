/** Why a text is no amount. It becomes a value of the fault that says whose text it was. */
export type AmountFault =
  | { readonly code: 'blank' | 'notPlain' | 'beyondLimit' }
  | { readonly code: 'notAnAmount'; readonly decimal: string }
  | { readonly code: 'otherCurrency'; readonly currency: string }
  | { readonly code: 'tooManyDecimals'; readonly digits: number };

/** Completes a sentence that starts with the text: `"1.234" has more than 2 decimals`. */
export function amountCause(fault: AmountFault): string {
  switch (fault.code) {
    case 'blank':
      return 'is blank, and a blank is not a zero';
    case 'notPlain':
      return 'is not a plain number such as 1250 or -8.5';
    case 'beyondLimit':
      return 'is beyond the limit of 10^15 minor units';
    case 'notAnAmount':
      return `is not an amount such as 1250${fault.decimal}50, -800 or 250k`;
    case 'otherCurrency':
      return `is not in ${fault.currency}, the currency of this case`;
    case 'tooManyDecimals':
      return fault.digits === 0
        ? 'has decimals, and the currency has none'
        : `has more than ${fault.digits} decimals`;
  }
}
