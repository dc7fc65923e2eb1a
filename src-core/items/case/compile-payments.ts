// The terms of payment: each party's limits, the instalments, and whether the creditors can be paid at all.
import { LIMITS } from '../../basics/limits.ts';
import { sum } from '../../basics/numbers.ts';
import type { Site } from '../../basics/place.ts';
import type { FieldReader } from '../../common/field-reader.ts';
import { amountFormatter, parseDecimal } from '../../money/amount.ts';
import { leastPoolOf, mayHold, SOLD } from './division.ts';
import { RATE_DIGITS, type Firm, type Instalments, type Party } from './model.ts';
import type { ItemsCaseFile, PartyEntry } from './schema.ts';

export function readLimits(
  reader: FieldReader,
  site: Site,
  { maxPayment, maxDeferred, insolvent = false }: PartyEntry,
  { payments, instalments }: ItemsCaseFile,
): Pick<Party, 'isInsolvent' | 'leastAtClosing' | 'leastCash'> {
  const closingLimit = reader.nonNegativeAmount(site, ['maxPayment'], 'maxPayment', maxPayment);
  const laterLimit = reader.nonNegativeAmount(site, ['maxDeferred'], 'maxDeferred', maxDeferred);
  if (!payments) return { isInsolvent: insolvent, leastAtClosing: 0, leastCash: 0 };
  const leastAtClosing = maxPayment === undefined && !insolvent ? -Infinity : 0 - closingLimit;
  if (insolvent || !instalments) return { isInsolvent: insolvent, leastAtClosing, leastCash: leastAtClosing };
  const leastCash = maxDeferred === undefined ? -Infinity : leastAtClosing - laterLimit;
  return { isInsolvent: false, leastAtClosing, leastCash };
}

export function readInstalments(
  reader: FieldReader,
  { payments, instalments }: ItemsCaseFile,
): Instalments | null {
  if (!instalments) return null;
  const site = { path: ['instalments'] };
  const { count, everyMonths, interest = '0' } = instalments;
  const isUpTo = (number: number, most: number): boolean =>
    Number.isInteger(number) && number >= 1 && number <= most;
  if (!payments) reader.report(site, [], 'instalments.noPayments');
  if (!isUpTo(count, LIMITS.instalments)) reader.report(site, ['count'], 'instalments.count');
  if (!isUpTo(everyMonths, LIMITS.monthsApart))
    reader.report(site, ['everyMonths'], 'instalments.everyMonths');
  const parsed = parseDecimal(interest, RATE_DIGITS);
  const rate = 'amount' in parsed ? parsed.amount : -1;
  if (rate < 0 || rate > LIMITS.interest * 10 ** RATE_DIGITS) {
    reader.report(site, ['interest'], 'instalments.interest', { text: interest });
  }
  return { count, everyMonths, interest, rate };
}

/** `size` is the sum of the case's amounts without their signs, taken here as the most that could be deferred. */
export function checkSizeOfInterest(
  reader: FieldReader,
  { count, everyMonths, rate }: Instalments,
  size: number,
): void {
  if (rate === 0) return;
  const years = (count * everyMonths) / 12;
  const yearly = rate / (100 * 10 ** RATE_DIGITS);
  if (size * (1 + yearly * years) > LIMITS.total)
    reader.report({ path: ['instalments'] }, ['interest'], 'instalments.interestTooLarge');
}

/** Creditors are paid at closing. If the most cash that can be raised by then is too little, no division exists. */
export function checkCreditorsCanBePaid(reader: FieldReader, firm: Firm): void {
  const parties = [...firm.parties.keys()];
  const raised = firm.items.map((item) => {
    const proceeds = mayHold(item, SOLD) ? (item.proceeds ?? 0) : 0;
    return parties.some((party) => mayHold(item, party)) ? Math.max(0, proceeds) : proceeds;
  });
  const lacking = leastPoolOf(firm) - firm.cash - sum(raised);
  if (lacking <= 0) return;
  const values = {
    lacking: amountFormatter(firm.currency)(lacking),
    payments: firm.payments,
    areAllInsolvent: firm.parties.every(({ isInsolvent }) => isInsolvent),
  };
  reader.report({ path: ['payments'] }, [], 'debts.cannotBePaid', values);
}
