// Any schedule that keeps to the case's terms is accepted: who pays whom may differ from the certificate's own.
import { sum } from '../../basics/numbers.ts';
import { parseDecimal, toDecimal, type Amount } from '../../money/amount.ts';
import { deferredCash, interestOn, type Payment } from '../accounts/schedule.ts';
import type { Firm } from '../case/model.ts';
import type { ResultPayment } from '../case/result-schema.ts';

/** Null unless it names parties of the case, and amounts that are readable and not negative. */
function readPayment({ parties, digits }: Firm, said: ResultPayment): Payment | null {
  const [from, to] = [said.from, said.to].map((id) =>
    id === null ? null : parties.findIndex((party) => party.id === id),
  );
  const [amount, interest] = [said.amount, said.interest ?? '0'].map((text) => {
    const parsed = parseDecimal(text, digits);
    return 'amount' in parsed ? parsed.amount : -1;
  });
  const isSound = from !== -1 && to !== -1 && from !== to && amount >= 0 && interest >= 0;
  return isSound ? { from, to, month: said.month, amount, interest } : null;
}

function receivedBy(party: number, payments: readonly Payment[]): Amount {
  return sum(payments.map(({ from, to, amount }) => (to === party ? amount : from === party ? -amount : 0)));
}

function balanceFaults(firm: Firm, cash: readonly Amount[], payments: readonly Payment[]): string[] {
  const write = (amount: Amount): string =>
    Number.isSafeInteger(amount) ? toDecimal(amount, firm.digits) : String(amount);
  const atClosing = payments.filter(({ month }) => month === 0);
  const deferred = deferredCash(firm, cash);
  return firm.parties.flatMap(({ name, leastAtClosing }, party) => {
    const [inAll, said] = [receivedBy(party, payments), receivedBy(party, atClosing)];
    if (inAll !== cash[party])
      return `The schedule gives ${name} ${write(inAll)} in all, not ${write(cash[party])}.`;
    const actual = cash[party] - deferred[party];
    // Those who wait share by a ratio, which may be rounded either way.
    const rounding = deferred[party] < 0 ? 0 : 1;
    if (said >= leastAtClosing && Math.abs(said - actual) <= rounding) return [];
    return `The schedule gives ${name} ${write(said)} at closing, not ${write(actual)}.`;
  });
}

/** Whether the payments of one payer to one payee are equal parts, on time, and with the interest that is due. */
function followsTerms({ instalments }: Firm, plan: readonly Payment[]): boolean {
  if (plan.length !== instalments?.count) return false;
  let outstanding = sum(plan.map(({ amount }) => amount));
  const part = outstanding / instalments.count;
  return plan
    .toSorted((a, b) => a.month - b.month)
    .every(({ month, amount, interest }, paid) => {
      const isRight = interest === interestOn(outstanding, instalments) && Math.abs(amount - part) < 1;
      outstanding -= amount;
      return isRight && month === (paid + 1) * instalments.everyMonths;
    });
}

function instalmentFaults(firm: Firm, payments: readonly Payment[]): string[] {
  const plans = new Map<string, Payment[]>();
  for (const payment of payments.filter(({ month }) => month !== 0)) {
    const key = `${payment.from} ${payment.to}`;
    const plan = plans.get(key) ?? [];
    plan.push(payment);
    plans.set(key, plan);
  }
  return [...plans.values()].flatMap((plan) => {
    const [{ from, to }] = plan;
    if (from === null || to === null) return 'The schedule has the firm’s cash pay or receive after closing.';
    if (followsTerms(firm, plan)) return [];
    return `The instalments from ${firm.parties[from].name} to ${firm.parties[to].name} do not follow the case’s terms.`;
  });
}

/** What is false in a result's `schedule`, given each party's cash. */
export function scheduleFaults(
  firm: Firm,
  cash: readonly Amount[],
  schedule: readonly ResultPayment[],
): string[] {
  const read = schedule.map((said) => readPayment(firm, said));
  const payments = read.filter((payment) => payment !== null);
  if (payments.length < read.length) {
    return [
      `Entry ${read.indexOf(null) + 1} of "schedule" is not a payment between two accounts of this case.`,
    ];
  }
  const hasEarlyInterest = payments.some(({ month, interest }) => month === 0 && interest > 0);
  return [
    ...(hasEarlyInterest ? ['The schedule charges interest on a payment at closing.'] : []),
    ...balanceFaults(firm, cash, payments),
    ...instalmentFaults(firm, payments),
  ];
}
