import { heading, note, paragraph } from '../../document/blocks.ts';
import type { Block, Callout, Table } from '../../document/document.ts';
import { signed, type Amount } from '../../money/amount.ts';
import { listOf } from '../../text/wording.ts';
import { ROUNDING } from '../accounts/dues.ts';
import { departuresFromNet } from '../explain/accounts.ts';
import { cautionsAbout } from '../explain/cautions.ts';
import type { Lot } from '../explain/lot-types.ts';
import { allowanceFor } from '../explain/goals.ts';
import { totalOf } from '../explain/lines.ts';
import { paymentsInBrief } from '../explain/payments.ts';
import { entitlementChart } from './accounts.ts';
import { NO_RELEASE } from './appendix.ts';
import { tableByParty, type Column } from './columns.ts';
import { mainItems } from './main-items.ts';
import { fitsTheFirstPage } from './room.ts';
import { figure, hasCapital, hasDebts, hasLoans, type Subject } from './subject.ts';

const ROOM_FOR_A_REMEDY = 180;
const MOST_ENVIED_NAMED = 3;
const INKS = { good: 'accent', caution: 'caution', alert: 'alert' } as const;

function verdictCallout({ verdict, advice, money }: Subject, { isBrief }: Detail): Callout {
  const { goal, tone, lead, notes, headline, outcome, shortfall, quality } = verdict;
  const [gap, largest] =
    goal === 'equitable' ? ['gap', advice?.largestInequity] : ['envy', advice?.largestEnvy];
  const size = largest && outcome !== 'exact' ? ` The largest ${gap} is ${money(largest)}.` : '';
  const finding = `${headline.sentence} (${headline.term})${size}`;
  const uncovered = goal === 'entitled' ? null : advice?.uncovered;
  const missed = shortfall ? [`${shortfall} ${uncovered ?? ''}`.trim()] : [];
  const more = notes.length > 0 ? [notes.join(' ')] : [];
  const [text, ...details] = lead === headline.sentence ? [finding, ...more] : [lead, ...more, finding];
  return {
    kind: 'callout',
    ink: INKS[tone],
    text,
    details: [...details, ...missed, ...(isBrief ? [] : [quality])],
  };
}

function againstTheDue({ money }: Subject, { total, difference, interest }: Lot): string {
  if (total === null || difference === null) return '';
  const gap = `${money(Math.abs(difference))} ${difference < 0 ? 'less' : 'more'} than your due`;
  const onTop =
    interest === 0
      ? ''
      : ` You also ${interest < 0 ? 'pay' : 'receive'} ${money(Math.abs(interest))} of interest.`;
  return `At agreed values your lot comes to ${money(total)}, which is ${Math.abs(difference) > ROUNDING ? gap : 'your due'}.${onTop} `;
}

function forTheReader(subject: Subject): Block[] {
  const { reader, envy, lots, money } = subject;
  if (!reader || reader.ownTotal === null) return [];
  const envied = envy
    .filter(({ party, amount }) => party === reader.party && amount > 0)
    .flatMap(({ other }) => lots.find((lot) => lot.party === other)?.name ?? []);
  const whose = envied.length > MOST_ENVIED_NAMED ? `${envied.length} other partners` : listOf(envied);
  const standing =
    envied.length === 0
      ? 'No other lot would serve you better'
      : `You would rather have the ${envied.length === 1 ? 'lot' : 'lots'} of ${whose}`;
  const byAccounts = againstTheDue(subject, reader);
  const isRepeated = byAccounts !== '' && reader.ownTotal === reader.total;
  const worth = isRepeated
    ? byAccounts.trim()
    : `${byAccounts}By your figures, your lot is worth ${money(reader.ownTotal)}.`;
  if (lots.length === 1) return [paragraph(worth)];
  return [paragraph(`${worth} ${standing}${allowanceFor(lots)}. “How the lots compare” gives the sums.`)];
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

function lotsTable(subject: Subject, { isBrief }: Detail): Table {
  const { lots, money, estate, advice, hasPrivateFigures } = subject;
  const amounts = (label: string, of: (lot: Lot) => Amount | null): Column<Lot> => ({
    label,
    cell: (lot) => figure(subject, of(lot)),
    total: figure(subject, totalOf(lots.map(of))),
  });
  const isValued =
    lots.some((lot) => lot.items.length + lot.stakes.length > 0 && lot.total !== null) || estate !== null;
  const hasItems = !isBrief && lots.some((lot) => lot.total !== lot.cash);
  const hasCash = lots.some((lot) => lot.cash !== 0);
  const cash = lots.some((lot) => lot.deferred !== 0) ? 'Cash in all' : 'Cash';
  return tableByParty('Partner', lots, [
    !isBrief && { label: 'Share', cell: (lot) => lot.percent },
    !isValued && { label: 'Items', cell: (lot) => String(lot.items.length) },
    isValued &&
      hasItems &&
      hasCash &&
      amounts('Items, net', (lot) => (lot.total === null ? null : lot.total - lot.cash)),
    hasCash && amounts(cash, (lot) => lot.cash),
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
    note(`At agreed values the firm ${net}${after}. Each partner is entitled to their due: ${due}.${burden}`),
  ];
}

/** What the first page holds beyond the verdict and the figures. */
interface Detail {
  /** In characters. */
  readonly roomForNames: number;
  readonly hasChart: boolean;
  readonly payments: 'listed' | 'run-on' | 'left-out';
  /** Without the columns that would make long names wrap, and without the word on how good the division is. */
  readonly isBrief?: boolean;
}

/** From the most to the least. Whatever is left out is on the later pages. */
const DETAILS: readonly Detail[] = [
  { roomForNames: 640, hasChart: true, payments: 'listed' },
  { roomForNames: 640, hasChart: false, payments: 'listed' },
  { roomForNames: 320, hasChart: false, payments: 'listed' },
  { roomForNames: 0, hasChart: false, payments: 'listed' },
  { roomForNames: 0, hasChart: false, payments: 'run-on' },
  { roomForNames: 0, hasChart: false, payments: 'run-on', isBrief: true },
];
const LEAST_DETAIL: Detail = { roomForNames: 0, hasChart: false, payments: 'left-out', isBrief: true };

function payments(subject: Subject, form: Detail['payments']): Block[] {
  const lines = paymentsInBrief(subject);
  if (lines.length > 0 && form === 'left-out')
    return [note('Who is paid what, and when, is set out after the lots.')];
  return [
    heading('Who pays whom'),
    paragraph(lines.join(form === 'listed' ? '\n' : ' ') || 'No money changes hands.'),
  ];
}

function firstPage(subject: Subject, detail: Detail): Block[] {
  return [
    verdictCallout(subject, detail),
    ...adviceInBrief(subject),
    ...forTheReader(subject),
    heading('Who receives what'),
    ...mainItems(subject, detail.roomForNames),
    lotsTable(subject, detail),
    ...basisNote(subject),
    ...(detail.hasChart ? entitlementChart(subject) : []),
    ...payments(subject, detail.payments),
    ...(detail.hasChart && hasDebts(subject) ? [note(NO_RELEASE)] : []),
  ];
}

/** The first page, which can be read without the rest. It holds as much as it has room for. */
export function summary(subject: Subject): Block[] {
  const detail = DETAILS.find((each) => fitsTheFirstPage(firstPage(subject, each))) ?? LEAST_DETAIL;
  return firstPage(subject, detail);
}
