import { heading, note, paragraph } from '../../document/blocks.ts';
import type { Block, Callout, Table } from '../../document/document.ts';
import { signed, type Amount } from '../../money/amount.ts';
import { listOf } from '../../text/wording.ts';
import { departuresFromNet } from '../explain/accounts.ts';
import { cautionsAbout } from '../explain/cautions.ts';
import type { Lot } from '../explain/lot-types.ts';
import { totalOf } from '../explain/lines.ts';
import { isMoneyOnly, needsComparing } from '../explain/money-only.ts';
import { paymentsInBrief, timeOfInstalments } from '../explain/payments.ts';
import { entitlementChart } from './accounts.ts';
import { NO_RELEASE, NOT_FOR_SIGNING } from './appendix.ts';
import { tableByParty, type Column } from './columns.ts';
import { mainItems } from './main-items.ts';
import { ALL_GET_THEIR_DUE } from './party-fairness.ts';
import { fitsIn } from './room.ts';
import { shortfallIn } from './shortfall.ts';
import { figure, hasCapital, hasDebts, hasLoans, namesOf, valuedOn, type Subject } from './subject.ts';

const ROOM_FOR_A_REMEDY = 180;
const INKS = { good: 'accent', caution: 'caution', alert: 'alert' } as const;

function findingOf({ verdict, advice, money }: Subject): string {
  const { goal, headline, outcome } = verdict;
  const [gap, largest] =
    goal === 'equitable' ? ['gap', advice?.largestInequity] : ['envy', advice?.largestEnvy];
  const size = largest && outcome !== 'exact' ? ` The largest ${gap} is ${money(largest)}.` : '';
  return `${headline.sentence} (${headline.term})${size}`;
}

/** Under `entitled`, where only money is shared, a missed test of envy says nothing that the lead has not. */
function missedGoal(subject: Subject): string | null {
  const { goal, shortfall } = subject.verdict;
  return goal === 'entitled' && isMoneyOnly(subject) ? null : shortfall;
}

/** The money. Fairness stands here only where there are no dues to speak of, or the goal is missed. */
export function verdictCallout(subject: Subject): Callout {
  const { goal, tone, lead, notes, headline } = subject.verdict;
  const shortfall = missedGoal(subject);
  const uncovered = goal === 'entitled' ? null : subject.advice?.uncovered;
  const missed = shortfall ? [`${shortfall} ${uncovered ?? ''}`.trim()] : [];
  const more = notes.length > 0 ? [notes.join(' ')] : [];
  const [text, ...details] =
    lead === headline.sentence
      ? [findingOf(subject), ...more]
      : [lead, ...more, ...(shortfall && needsComparing(subject) ? [findingOf(subject)] : [])];
  return { kind: 'callout', ink: INKS[tone], text, details: [...details, ...missed] };
}

function onTheMoney(subject: Subject): string {
  if (subject.lots.every(({ short }) => short === 0)) return ALL_GET_THEIR_DUE;
  const shortfall = shortfallIn(subject);
  const rule = 'Every due follows from the same values and the same rule, but not every due is met.';
  if (!shortfall?.followsRatio || shortfall.bearers.length < 2) return rule;
  const behind = shortfall.behind.map(({ lot }) => lot);
  const unmet =
    behind.length > 0 ? ` ${namesOf(behind)} cannot pay all of their part now, and will owe the rest.` : '';
  return `${rule} What ${namesOf(shortfall.debtors)} cannot pay falls on the others in the ratio of their ${shortfall.ratio}.${unmet}`;
}

/** What the callout has left unsaid, and whose word it rests on. */
function onTheLots(subject: Subject, { isBrief }: Detail): string[] {
  const { verdict, hasPrivateFigures } = subject;
  const isTold = verdict.lead === verdict.headline.sentence || verdict.shortfall !== null;
  const finding = isBrief ? verdict.headline.sentence : findingOf(subject);
  const what = isTold ? 'The comparison of the lots' : 'That';
  const basis = hasPrivateFigures
    ? `${what} rests on private figures, and is the mediator’s to certify.`
    : `${what} can be recomputed from this report.`;
  return isTold ? [basis] : [finding, basis];
}

/** The terms of a proof are in the method. */
function onTheSearch({ verdict, advice }: Subject): string[] {
  if (verdict.isOutdone) return [verdict.quality];
  if (advice === null) return [];
  return [
    verdict.proven ? 'The division is proven best, in the sense given under “Method”.' : verdict.quality,
  ];
}

function fairnessInBrief(subject: Subject, detail: Detail): Block[] {
  if (subject.lots.length === 1) return [];
  const sentences = needsComparing(subject) ? onTheLots(subject, detail) : [onTheMoney(subject)];
  if (detail.isBrief) return [paragraph(sentences.join(' '))];
  return [heading('Is it fair?'), paragraph([...sentences, ...onTheSearch(subject)].join(' '))];
}

function adviceInBrief(subject: Subject): Block[] {
  const { advice } = subject;
  const remedy = advice?.remedies.at(0)?.sentence;
  const pointer = 'A change of terms would help: see “Could it be better?”';
  const points = [
    ...cautionsAbout(subject),
    advice?.betterForAll?.sentence,
    remedy && remedy.length > ROOM_FOR_A_REMEDY ? pointer : remedy,
  ].filter((text) => text !== undefined);
  return points.length === 0
    ? []
    : [{ kind: 'callout', ink: 'caution', text: points[0], details: points.slice(1) }];
}

function lotsTable(subject: Subject, { isNarrow, payments }: Detail): Table {
  const { lots, money, estate, advice, hasPrivateFigures } = subject;
  const amounts = (label: string, of: (lot: Lot) => Amount | null): Column<Lot> => ({
    label,
    cell: (lot) => figure(subject, of(lot)),
    total: figure(subject, totalOf(lots.map(of))),
  });
  const isValued =
    lots.some((lot) => lot.items.length + lot.stakes.length > 0 && lot.total !== null) || estate !== null;
  const hasItems = !isNarrow && lots.some((lot) => lot.total !== lot.cash);
  // Where every lot is all cash, one column says both.
  const isAllCash = isValued && lots.every((lot) => lot.total === lot.cash);
  const hasCash = !isAllCash && lots.some((lot) => lot.cash !== 0);
  const cash = lots.some((lot) => lot.deferred !== 0) ? 'Cash in all' : 'Cash';
  // With no room to say who pays whom, the table at least says when each partner's cash falls due.
  const isTimed = payments === 'left-out' && lots.some((lot) => lot.deferred !== 0);
  return tableByParty('Partner', lots, [
    !isNarrow && { label: 'Share', cell: (lot) => lot.part },
    !isValued && { label: 'Items', cell: (lot) => String(lot.items.length) },
    isValued &&
      hasItems &&
      hasCash &&
      amounts('Items, net', (lot) => (lot.total === null ? null : lot.total - lot.cash)),
    hasCash && !isTimed && amounts(cash, (lot) => lot.cash),
    isTimed && amounts('At closing', (lot) => lot.cash - lot.deferred),
    isTimed && amounts('Instalments', (lot) => lot.deferred),
    isValued && amounts('Receives', (lot) => lot.total),
    estate !== null && amounts('Entitled to', (lot) => lot.entitlement?.total ?? null),
    estate !== null && {
      label: 'Difference',
      cell: (lot) => signed(money, lot.difference ?? 0),
      total: signed(money, totalOf(lots.map((lot) => lot.difference)) ?? 0),
    },
    estate === null &&
      advice !== null &&
      hasPrivateFigures &&
      amounts('By own figures', (lot) => lot.ownTotal),
  ]);
}

function basisNote(subject: Subject): Block[] {
  const { estate, accounts, lots, money } = subject;
  if (!estate || !accounts) {
    const basis = 'The verdict rests on each partner’s own figures.';
    return [note(`Not every item has an agreed value, so no due can be stated. ${basis}`)];
  }
  const net =
    estate.net < 0 ? `owes ${money(-estate.net)} more than it owns` : `is worth ${money(estate.net)} net`;
  const changes = departuresFromNet(subject).map(
    ({ label, amount }) => `${label.toLowerCase()} (${signed(money, amount)})`,
  );
  const after = changes.length > 0 ? `, before ${listOf(changes)}` : '';
  const first = hasLoans(subject) ? 'their capital and any loan' : 'their capital';
  const share = accounts.gain < 0 ? 'less their share of the loss' : 'plus their share of the gain';
  const due = hasCapital(subject)
    ? `${first}, ${share}`
    : `their share of ${after ? 'what remains' : 'that'}`;
  const burden = lots.some((lot) => (lot.total ?? 0) < 0) ? ' A lot below zero is a net burden.' : '';
  return [
    note(
      `At agreed values${valuedOn(subject)} the firm ${net}${after}. Each partner is entitled to their due: ${due}.${burden}`,
    ),
  ];
}

/** What the first page holds beyond the verdict and the figures. */
interface Detail {
  /** In characters. */
  readonly roomForNames: number;
  readonly hasChart: boolean;
  readonly payments: 'listed' | 'run-on' | 'left-out';
  /** With only a line on fairness. */
  readonly isBrief?: boolean;
  /** Without the columns that would make long names wrap. */
  readonly isNarrow?: boolean;
}

/** From the most to the least. Whatever is left out is on the later pages. */
const DETAILS: readonly Detail[] = [
  { roomForNames: 640, hasChart: true, payments: 'listed' },
  { roomForNames: 640, hasChart: false, payments: 'listed' },
  { roomForNames: 320, hasChart: false, payments: 'listed' },
  { roomForNames: 320, hasChart: false, payments: 'run-on' },
  { roomForNames: 320, hasChart: false, payments: 'run-on', isBrief: true },
  { roomForNames: 0, hasChart: false, payments: 'listed', isBrief: true },
  { roomForNames: 0, hasChart: false, payments: 'run-on', isBrief: true },
  { roomForNames: 0, hasChart: false, payments: 'run-on', isBrief: true, isNarrow: true },
];
const LEAST_DETAIL: Detail = { ...DETAILS[DETAILS.length - 1], payments: 'left-out' };

function datesOfPayment({ transfers, dayOf }: Subject): string {
  const months = [...new Set(transfers.map(({ month }) => month))].filter((month) => month > 0);
  const later = months.length > 0 ? `, and the rest ${timeOfInstalments(months, dayOf)}` : '';
  const closing = `Cash is paid at closing${dayOf ? `, on ${dayOf(0)}` : ''}`;
  return `${closing}${later}. “Cash and payments” says who pays whom.`;
}

function payments(subject: Subject, form: Detail['payments']): Block[] {
  const lines = paymentsInBrief(subject);
  if (lines.length > 0 && form === 'left-out') return [paragraph(datesOfPayment(subject))];
  return [
    heading('Who pays whom'),
    paragraph(lines.join(form === 'listed' ? '\n' : ' ') || 'No money changes hands.'),
  ];
}

function firstPage(subject: Subject, detail: Detail): Block[] {
  return [
    verdictCallout(subject),
    ...adviceInBrief(subject),
    heading('Who receives what'),
    ...mainItems(subject, detail.roomForNames),
    lotsTable(subject, detail),
    ...basisNote(subject),
    ...(detail.hasChart ? entitlementChart(subject) : []),
    ...payments(subject, detail.payments),
    ...fairnessInBrief(subject, detail),
    note(!detail.isBrief && hasDebts(subject) ? `${NO_RELEASE} ${NOT_FOR_SIGNING}` : NOT_FOR_SIGNING),
  ];
}

/** The first page, which can be read without the rest. It holds as much as it has room for. */
export function summary(subject: Subject, room: number): Block[] {
  const detail = DETAILS.find((each) => fitsIn(room, firstPage(subject, each))) ?? LEAST_DETAIL;
  return firstPage(subject, detail);
}
