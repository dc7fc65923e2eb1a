import { withoutTrailingZeros } from '../../money/stored.ts';
import { mapTerms } from '../case/given-terms.ts';
import type { ItemsCaseFile } from '../case/schema.ts';

/** Nothing is converted. An imported "8000.00" loses its zeros, which a currency without decimals would refuse. */
export function withCurrency(file: ItemsCaseFile, currency: string): ItemsCaseFile {
  return mapTerms({ ...file, currency }, (term) => {
    if (term.kind === 'amount') return withoutTrailingZeros(term.value);
    if (term.kind === 'range') {
      return { low: withoutTrailingZeros(term.value.low), high: withoutTrailingZeros(term.value.high) };
    }
    if (term.kind !== 'amount-by-party') return term.value;
    const figures = Object.entries(term.value);
    return Object.fromEntries(figures.map(([party, figure]) => [party, withoutTrailingZeros(figure)]));
  });
}
