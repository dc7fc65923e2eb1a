import { sum } from '../../basics/numbers.ts';
import { amountFormatter, type Money } from '../../money/amount.ts';
import { decimalMarkOf } from '../../money/typed.ts';
import { dayFormatter, monthsAfter } from '../../text/days.ts';
import { countOf, listOf, quoted } from '../../text/wording.ts';
import type { Payment } from '../accounts/schedule.ts';
import type { Firm } from '../case/model.ts';
import type { Explanation } from './explanation.ts';
import type { Transfer } from './money-types.ts';

const MOST_DEBTS_NAMED = 3;
/** Beyond this many payments of a kind, those of one payer share a sentence. */
const MOST_SPELLED_OUT = 4;

export const monthsOf = (count: number): string => countOf(count, 'month');

/** The rate as the case gives it, with the decimal mark of the amounts beside it. */
export function rateInWords(interest: string, locale: string | undefined): string {
  return `${interest.replace('.', decimalMarkOf(locale))}%`;
}

/** Writes the day of a payment, given its month. Null while the case has no closing date. */
export function paydays({ dates: { closing }, locale }: Explanation): ((month: number) => string) | null {
  if (closing === undefined) return null;
  const written = dayFormatter(locale);
  return (month) => written(monthsAfter(closing, month));
}

/** When instalments fall due. `months` are in order. */
export function timeOfInstalments(months: readonly number[], dayOf: ReturnType<typeof paydays>): string {
  const [first, last] = [months[0], months[months.length - 1]];
  if (first === last) return dayOf ? `on ${dayOf(last)}` : `after ${monthsOf(last)}`;
  const span = dayOf ? `from ${dayOf(first)} to ${dayOf(last)}` : `over ${monthsOf(last)}`;
  return `in ${months.length} instalments ${span}`;
}

function sentenceOf({ parties }: Firm, { from, to, month, amount, interest }: Payment, money: Money): string {
  const [payer, payee] = [from, to].map((party) => (party === null ? '' : parties[party].name));
  if (from === null) return `${payee} draws ${money(amount)} from the firm’s cash.`;
  if (to === null) return `${payer} pays ${money(amount)} into the firm’s cash.`;
  const payment = `${payer} pays ${payee} ${money(amount)}`;
  if (month === 0) return `${payment}.`;
  return `${payment} after ${monthsOf(month)}${interest === 0 ? '' : `, with interest of ${money(interest)}`}.`;
}

export function scheduleInWords(firm: Firm, schedule: readonly Payment[], money: Money): Transfer[] {
  const idOf = (party: number | null): string | null => (party === null ? null : firm.parties[party].id);
  return schedule.map((payment) => ({
    from: idOf(payment.from),
    to: idOf(payment.to),
    month: payment.month,
    amount: payment.amount,
    interest: payment.interest,
    sentence: sentenceOf(firm, payment, money),
  }));
}

function creditorsInBrief({ paid, sales, creditors }: Explanation, money: Money): string[] {
  const debts = [
    ...paid.filter(({ amount }) => amount > 0).map(({ name }) => quoted(name)),
    ...sales.filter(({ lien }) => lien > 0).map(({ name }) => `the lien on ${quoted(name)}`),
  ];
  if (debts.length === 0) return [];
  const named = debts.length > MOST_DEBTS_NAMED ? `${debts.length} debts` : listOf(debts);
  return [`Creditors are paid first: ${money(creditors.paid)} for ${named}.`];
}

/** One sentence for all that a payer owes a payee later, or where those are many, for all that a payer owes. */
function instalmentsInBrief(explanation: Explanation, money: Money): string[] {
  const { transfers, lots } = explanation;
  const dayOf = paydays(explanation);
  const later = transfers.filter(({ month }) => month > 0);
  const byPayer = lots.flatMap(({ party, name }) => {
    const parts = later.filter(({ from }) => from === party);
    return parts.length === 0 ? [] : { payment: `${name} pays`, parts };
  });
  const plans = byPayer.flatMap((payer) =>
    lots.flatMap(({ party, name }) => {
      const parts = payer.parts.filter(({ to }) => to === party);
      return parts.length === 0 ? [] : { payment: `${payer.payment} ${name}`, parts };
    }),
  );
  return (plans.length > MOST_SPELLED_OUT ? byPayer : plans).map(({ payment, parts }) => {
    const when = timeOfInstalments([...new Set(parts.map(({ month }) => month))], dayOf);
    const interest = sum(parts.map((part) => part.interest));
    const amount = money(sum(parts.map((part) => part.amount)));
    return `${payment} ${amount} ${when}${interest === 0 ? '' : `, plus ${money(interest)} of interest`}.`;
  });
}

function folded({ lots }: Explanation, transfers: readonly Transfer[], money: Money): string[] {
  if (transfers.length <= MOST_SPELLED_OUT) return transfers.map(({ sentence }) => sentence);
  const nameOf = (id: string | null): string => lots.find((lot) => lot.party === id)?.name ?? 'the firm';
  return [...new Set(transfers.map(({ from }) => from))].map((payer) => {
    const theirs = transfers.filter(({ from }) => from === payer);
    const receipts = theirs.map(({ to, amount }) => `${nameOf(to)} ${money(amount)}`).join('; ');
    return `${payer === null ? 'Drawn from the firm’s cash:' : `${nameOf(payer)} pays`} ${receipts}.`;
  });
}

/** Who is paid what and when, in a few sentences, creditors first. */
export function paymentsInBrief(explanation: Explanation): string[] {
  const { transfers, currency, locale } = explanation;
  const money = amountFormatter(currency, locale);
  const closing = transfers.filter(({ month }) => month === 0);
  const draws = closing.filter(({ from }) => from === null);
  const payments = closing.filter(({ from }) => from !== null);
  const now = [draws, payments].flatMap((transfers) => folded(explanation, transfers, money));
  const later = instalmentsInBrief(explanation, money);
  const day = paydays(explanation)?.(0);
  const isDated = now.length > 0 && (later.length > 0 || day !== undefined);
  return [
    ...creditorsInBrief(explanation, money),
    ...(isDated ? [`At closing${day ? `, on ${day}` : ''}: ${now.join(' ')}`] : now),
    ...later,
  ];
}
