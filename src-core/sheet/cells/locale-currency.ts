import { currenciesOf } from '../../money/typed-currency.ts';

// Each currency with its country and its Windows locale codes. Countries that took the euro are left out:
// the sign says enough, and an old sign such as "DM" must not be taken for it.
const LOCALES = {
  ARS: 'AR 2C0A', AUD: 'AU C09', BRL: 'BR 416', BZD: 'BZ 2809', CAD: 'CA 1009 C0C', CHF: 'CH 807 100C 810 1407',
  CLP: 'CL 340A', CNY: 'CN 804', COP: 'CO 240A', CRC: 'CR 140A', DKK: 'DK 406 438 46F', DOP: 'DO 1C0A',
  EGP: 'EG C01', GBP: 'GB 809 452 491', GTQ: 'GT 100A', HKD: 'HK C04 3C09', HUF: 'HU 40E', IDR: 'ID 421 3809',
  INR: 'IN 4009 439 445 446 447 449 44A 44B 44C 44E', ISK: 'IS 40F', JMD: 'JM 2009', JPY: 'JP 411',
  KES: 'KE 441', LKR: 'LK 45B 849', MXN: 'MX 80A', MYR: 'MY 43E 4409', NOK: 'NO 414 814 43B', NPR: 'NP 461',
  NIO: 'NI 4C0A', NZD: 'NZ 1409 481', PEN: 'PE 280A', PHP: 'PH 3409 464', PKR: 'PK 420', RUB: 'RU 419', SEK: 'SE 41D 83B',
  SGD: 'SG 1004 4809', TTD: 'TT 2C09', TWD: 'TW 404', USD: 'US 409 540A 500A 300A 440A', UYU: 'UY 380A',
  ZAR: 'ZA 1C09 436',
}; // prettier-ignore

const CURRENCY_OF = new Map(
  Object.entries(LOCALES).flatMap(([code, keys]) => keys.split(' ').map((key) => [key, code] as const)),
);

/** `1009`, `en-CA` and `CA` all give CAD. Digits before the last four choose a calendar and numerals. */
function currencyOfLocale(locale: string): string | undefined {
  const key = /^[\dA-F]{3,}$/i.test(locale) ? locale.slice(-4).replace(/^0+/, '') : locale.split('-').at(-1);
  return CURRENCY_OF.get(key?.toUpperCase() ?? '');
}

/** What a format means by a sign and a locale, as in `[$kr-406]`: an ISO code, or the sign if that stays open. */
export function currencyInLocale(sign: string, locale: string): string | undefined {
  const possible = currenciesOf(sign);
  const local = currencyOfLocale(locale);
  if (possible.length === 0) return local;
  if (possible.length === 1) return possible[0];
  return possible.find((code) => code === local) ?? sign;
}
