import { isCurrency } from '../../money/currency.ts';
import { meaningOf, QUALIFIER } from './headers.ts';
import { containing, exactly, fold, startingWith, without } from './match.ts';

/** People's names that are also words of a header, in one language or another. */
const ALSO_A_NAME =
  containing(`max, min, miles, page, art, line, lien, loan, dare, debe, anno, ano, ar, rok, tag, kod, no, do, row, rate, age, bien, bem, bene
  post, nom, side, pant, price, worth, gross, brut, cena, pris, prix, netto, neto, valor, monto, arvo, ewert, soll, haber, kind, hours, share`);
/** Alone, these head a column of facts or amounts far more often than they name someone. */
const SELDOM_A_NAME = exactly(
  'no, row, rate, age, hours, share, price, worth, gross, brut, cena, pris, prix, netto, neto, valor, monto, arvo',
);
/** Beside one other column of amounts, these may as well be a party as the agreed value. */
export const SURNAME = /^(Price|Worth|Gross)$/;
const KIND_OF_PRICE =
  containing(`unit, purchase, sales?, selling, list, retail, trade, wholesale, asking, offer, replacement, auction
  reserve, net, item, part, asset, tax, vat, serial, bank, car`);
const TITLE = startingWith('mrs?, ms, miss, (dr|prof) [a-z]+, herr, frau, mme, sra?, estate of');
const COMPANY = / (ltd|limited|llp|llc|inc|plc|gmbh|sarl|bv|co|sons?|partners|holdings|trust)$/;
export const MAJOR_CURRENCY = /^(USD|EUR|GBP|CHF|CAD|AUD|SEK|NOK|DKK|PLN)$/;

/** Whether a header that has a meaning reads as a name too: "Max", "Ana Price", "Value Partners LLP". */
export function readsAsName(header: string): boolean {
  const words = fold(header);
  if (/^[A-Z]{3}$/.test(header) && isCurrency(header)) return !MAJOR_CURRENCY.test(header);
  if (TITLE.test(words) || COMPANY.test(words)) return true;
  if (!/^\p{Lu}[\p{L}.'’-]*( (&|\p{Lu}[\p{L}.'’-]*))*$/u.test(header)) return false;
  if (!ALSO_A_NAME.test(words) || SELDOM_A_NAME.test(words)) return false;
  const rest = without(words, ALSO_A_NAME);
  return meaningOf(rest) === null && !QUALIFIER.test(rest) && !KIND_OF_PRICE.test(rest);
}
