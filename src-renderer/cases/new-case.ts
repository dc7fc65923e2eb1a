import { newId } from '../../src-core/items/edit/entries.ts';
import type { CaseFile } from '../../src-core/kinds.ts';

export function blankCase(kind: CaseFile['kind'], title: string, currency: string): CaseFile {
  const header = { format: 'evenhand-case', version: 1, title } as const;
  const parties = [newId('party'), newId('party')].map((id) => ({ id, name: '' }));
  switch (kind) {
    case 'items':
      return { ...header, kind, currency, parties, items: [] };
    case 'cake':
      return {
        ...header,
        kind,
        currency,
        length: 100,
        parties: parties.map((party) => ({ ...party, segments: [] })),
      };
    case 'graph':
      return { ...header, kind, edges: '', notation: 'edge-list', parts: 2, measure: 'cut' };
  }
}

const EURO_REGIONS = 'AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK'.split(' ');
const OTHERS = 'GBP CAD AUD NZD CHF SEK NOK DKK PLN CZK HUF RON JPY CNY INR ZAR BRL MXN SGD HKD'.split(' ');

/** The currency that a new case starts with. A currency's code begins with its region's. */
export function usualCurrency(locale = 'en'): string {
  const { region = 'US' } = new Intl.Locale(locale).maximize();
  return EURO_REGIONS.includes(region) ? 'EUR' : (OTHERS.find((code) => code.startsWith(region)) ?? 'USD');
}
