import { sum } from '../../basics/numbers.ts';
import { ledger, note, paragraph } from '../../document/blocks.ts';
import type { Block, Row, Table } from '../../document/document.ts';
import { signed, type Amount } from '../../money/amount.ts';
import { ROUNDING } from '../accounts/dues.ts';
import { departuresFromNet, priorClaims } from '../explain/accounts.ts';
import type { Explanation } from '../explain/explanation.ts';
import type { AccountEntry, Accounts, Estate, PartnerAccount } from '../explain/money-types.ts';
import { evenChunks } from './columns.ts';
import {
  hasCapital,
  hasEqualShares,
  hasLoans,
  hasOverdrawnCapital,
  howKept,
  occasionOfGain,
  subjectOf,
  valuedOn,
  type Subject,
} from './subject.ts';

const ACCOUNTS_PER_TABLE = 5;
const SIGNS =
  'In settling the due, what a partner receives has a minus sign, and what they pay or take on has none.';
const ACCEPTANCE = 'The agreement asks the partners to accept the differences, for which no claim is kept.';

type Entry = Exclude<keyof PartnerAccount, 'party' | 'name'>;

/** The parts that are not zero, then their total. */
function addition({ money }: Subject, parts: readonly AccountEntry[], label: string, total: Amount): Row[] {
  const rows = parts
    .filter(({ amount }) => amount !== 0)
    .map((part) => ({ cells: [part.label, money(part.amount)] }));
  return [...rows, { cells: [label, money(total)], role: 'total' }];
}

export function entitlementChart({ lots, estate, money }: Subject): Block[] {
  if (!estate || lots.length < 2 || lots.every(({ total }) => total === 0)) return [];
  const bars = lots.map(({ name, total, entitlement }, ink) => ({
    label: name,
    value: total ?? 0,
    text: money(total ?? 0),
    ink,
    mark: entitlement?.total,
  }));
  return [{ kind: 'bars', caption: 'Each lot at agreed values. The tick marks the due.', bars }];
}

/** Without capital accounts there is nothing to measure a gain from. */
function nameOfGain(subject: Subject, gain: Amount): { whole: string; share: string } {
  if (!hasCapital(subject)) {
    return gain < 0
      ? { whole: 'Shortfall to share', share: 'Share of the shortfall' }
      : { whole: 'Left to share', share: 'Share of what is left' };
  }
  return gain < 0
    ? { whole: `Loss on ${occasionOfGain(subject)}`, share: 'Share of the loss' }
    : { whole: `Gain on ${occasionOfGain(subject)}`, share: 'Share of the gain' };
}

function windingUp(subject: Subject, estate: Estate, { gain }: Accounts): Table {
  const parts = [
    { label: 'Assets', amount: estate.assets },
    { label: 'Cash', amount: estate.cash },
    { label: 'Debts', amount: estate.debts },
    { label: 'Debts secured on assets (liens)', amount: estate.liens },
  ];
  const [departures, prior] = [departuresFromNet(subject), priorClaims(subject)];
  return ledger(
    [`The firm at agreed values${valuedOn(subject)}`, 'Amount'],
    [
      ...addition(subject, parts, 'Net value', estate.net),
      ...(departures.length > 0
        ? addition(subject, departures, 'All lots together', gain + estate.capital)
        : []),
      ...(hasCapital(subject) ? addition(subject, prior, nameOfGain(subject, gain).whole, gain) : []),
    ],
  );
}

/** The sum behind the gain or loss on sales. */
function salesTable({ sales, money }: Subject): Table[] {
  const sold = sales.filter(({ type }) => type !== 'cash');
  if (sold.length === 0) return [];
  const row = (label: string, some: typeof sold): Row => {
    const value = sum(some.map(({ agreedValue }) => agreedValue ?? 0));
    const fetched = sum(some.map(({ price }) => price));
    return { cells: [label, money(value), money(fetched), signed(money, fetched - value)] };
  };
  const rows = sold.map((sale) => row(sale.name, [sale]));
  const labels = ['To be sold', 'Agreed value', 'Expected price', 'Gain or loss'];
  return [ledger(labels, [...rows, { ...row('Total', sold), role: 'total' }])];
}

function partnersTables(subject: Subject, { partners, gain }: Accounts): Table[] {
  const isRounding = partners.every(({ accepted }) => Math.abs(accepted) <= ROUNDING);
  const settling: [label: string, entry: Entry][] = [
    ['Assets taken, net', 'assetsTaken'],
    ['Debts taken over', 'debtsTaken'],
    [`Stakes in what is kept ${howKept(subject)}`, 'keptTogether'],
    ['Cash at closing', 'cashAtClosing'],
    ['Instalments', 'instalments'],
    ['Unpaid: a claim that stands', 'claims'],
    [isRounding ? 'Rounding' : 'Difference to be accepted', 'accepted'],
  ];
  const columns = partners.map((partner) => ({ label: partner.name, accounts: [partner] }));
  if (partners.length > 1 && partners.length < ACCOUNTS_PER_TABLE)
    columns.push({ label: 'Total', accounts: [...partners] });

  return evenChunks(columns, ACCOUNTS_PER_TABLE).map((shown) => {
    const row = (label: string, ...entries: Entry[]): Row => {
      const amounts = shown.map(({ accounts }) =>
        sum(accounts.flatMap((each) => entries.map((key) => each[key]))),
      );
      return { cells: [label, ...amounts.map((amount) => subject.money(amount))] };
    };
    const ifAny = ([label, entry]: [string, Entry]): Row[] =>
      partners.some((partner) => partner[entry] !== 0) ? [row(label, entry)] : [];
    const total = (label: string, ...entries: Entry[]): Row => ({ ...row(label, ...entries), role: 'total' });
    return ledger(
      ['Partners’ accounts', ...shown.map(({ label }) => label)],
      [
        ...ifAny(['Opening capital', 'capital']),
        row(nameOfGain(subject, gain).share, 'shareOfGain'),
        ...(hasLoans(subject)
          ? [total('Closing capital', 'capital', 'shareOfGain'), row('Loan to the firm', 'loan')]
          : []),
        total('Entitled to (the due)', 'due'),
        ...settling.flatMap(ifAny),
        total('Balance', 'due', ...settling.map(([, entry]) => entry)),
      ],
    );
  });
}

function rule(subject: Subject, estate: Estate): string {
  const { lots } = subject;
  const ratio = hasEqualShares(subject)
    ? 'equally'
    : `in the ratio ${lots.map(({ share }) => share).join('\u00a0:\u00a0')}`;
  const first = hasLoans(subject) ? 'loans and capital are repaid' : 'capital is returned';
  const sentences = [
    hasCapital(subject)
      ? `Debts come first, and then ${first}. The gain or loss that is left is shared ${ratio}. It takes in any reserves or earlier profits that were not in the partners’ accounts, and is no figure for tax.`
      : `Debts come first, and what is left is shared ${ratio}.`,
    ...(hasOverdrawnCapital(subject) ? ['Capital below zero is overdrawn, and is owed to the firm.'] : []),
    ...(estate.net < 0 ? ['The firm owes more than it owns.'] : []),
  ];
  return sentences.join(' ');
}

/** The gain or loss, and each partner's account down to nil. */
export function accountBlocks(explanation: Explanation): Block[] {
  const { estate, accounts } = explanation;
  if (!estate || !accounts) return [];
  const subject = subjectOf(explanation);
  const differs = accounts.partners.some(({ accepted }) => Math.abs(accepted) > ROUNDING);
  return [
    paragraph(rule(subject, estate)),
    ...salesTable(subject),
    windingUp(subject, estate, accounts),
    ...partnersTables(subject, accounts),
    note(differs ? `${SIGNS} ${ACCEPTANCE}` : SIGNS),
  ];
}
