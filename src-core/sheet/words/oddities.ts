// Words that earn an item a warning or a question, and change nothing about it.
import { containing, exactly } from './match.ts';

export const GONE =
  /^(sold|disposed|scrapped|written off|leased|rented|verkauft|vendu|vendido|venduto|verkocht)$/i;
export const GONE_HEADER =
  /^(date )?(of )?(disposal|disposed|sold|abgang|exclude)(s?datum| date| on|d)?\??$/i;
export const NO = /^(n|no|false|nein|non|nee|n\/a|[-–0.,]+)$/i;

export const TRADING =
  exactly(`sales( of .+)?, turnover, purchases, wages( and salaries)?, salaries( and wages)?, cost of (sales|goods sold), fees earned
  (?!prepaid|accrued|deferred|unearned)([a-z]+ )?(income|revenues?|expenses?), (umsatz)?erlose( .+)?, lohne( und gehalter)?, wareneingang( .+)?
  ventes( de .+)?, achats( de .+)?, salaires, ventas( de .+)?, compras( de .+)?, ricavi( .+)?, omzet( .+)?, forsaljning( .+)?`);

/** Too weak to make a heading one of debts, but enough to doubt a row that nothing marks as an asset. */
export const HINTS_AT_DEBT =
  containing(`financ(e|ing)$, bills?$, due$, owe, outstanding, overdue, held for, borrow(ed|ings?), hmrc, irs, finanzamt, offene rechnung*, *nachzahlung
  ^(minus|deduct|abzuglich|abzgl|moins|menos), a payer, a pagar, da pagare, te betalen`);
export const TITLE_OF_DEBTS = containing(
  'debts, liabilities, creditors, payables?, loans, (debt|loan) (schedule|summary), a p aging, unpaid bills, verbindlichkeiten, kreditoren',
);
export const HEADER_OF_DEBTS = containing('owed, owing, credit limit, restschuld');
export const OWED_TO_US = containing('assets?, customers?, clients?, to us');
export const EITHER_WAY = exactly('((money|amounts?) )?(owed|owing)');
export const DEDUCTIONS = exactly('less, minus, deduct(ions)?, abzuglich, moins, menos');
export const OUTGOING = exactly('a ?p, out(going)?, af, ausgang');
export const DENIES_DEBT = containing('no, not, without, free, repaid, paid off, cleared');
export const LENT = containing('^loans? to, due from, (owed|due) to us');
export const DRAWINGS = exactly('([a-z]+ )?drawings( [a-z]+)?, *entnahmen, .+ fehlbetrag');

/** For a name as written: "Lease (per month)", "Chairs (each)", "Ana's share (%)". */
export const NOT_AN_AMOUNT_HELD =
  /\b(per (month|week|year|annum|partner)|monthly|monatlich)\b(?!.*\d)|\((each|%)\)|^each\b|['’]s (half|share)$/i;
