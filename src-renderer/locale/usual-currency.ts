const EURO_REGIONS = 'AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK'.split(' ');
const OTHERS = 'GBP CAD AUD NZD CHF SEK NOK DKK PLN CZK HUF RON JPY CNY INR ZAR BRL MXN SGD HKD'.split(' ');

/** The currency that a new case starts with. A currency's code begins with its region's. */
export function usualCurrency(region = 'US'): string {
  return EURO_REGIONS.includes(region) ? 'EUR' : (OTHERS.find((code) => code.startsWith(region)) ?? 'USD');
}
