import { sum } from '../../basics/numbers.ts';
import { heading, note, paragraph } from '../../document/blocks.ts';
import type { Block, Callout, Table } from '../../document/document.ts';
import { signed, type Amount } from '../../money/amount.ts';
import { listOf } from '../../text/wording.ts';
import { ROUNDING } from '../accounts/dues.ts';
import { departuresFromNet } from '../explain/accounts.ts';
import { cautionsAbout } from '../explain/cautions.ts';
import type { Line, Lot } from '../explain/explanation.ts';
import { allowanceFor } from '../explain/goals.ts';
import { totalOf } from '../explain/lines.ts';
import { paymentsInBrief } from '../explain/payments.ts';
import { entitlementChart } from './accounts.ts';
import { NO_RELEASE } from './appendix.ts';
import { tableByParty, type Column } from './columns.ts';
import { byKeepers } from './schedules.ts';
import { figure, hasCapital, hasDebts, hasLoans, type Subject } from './subject.ts';

/** About how many characters of item names the first page has room for. */
const ROOM_FOR_NAMES = 640;
const LINE_OF_NAMES = 80;
const ROOM_FOR_A_REMEDY = 180;
/** With more parties, the first page has room for the figures and the payments only. */
const MOST_PARTIES_NAMED = 6;
const INKS = { good: 'accent', caution: 'caution', alert: 'alert' } as const;

function verdictCallout({ verdict, advice, money }: Subject): Callout {
  const { goal, tone, lead, notes, headline, outcome, shortfall, quality } = verdict;
  const [gap, largest] =
    goal === 'equitable' ? ['gap', advice?.largestInequity] : ['envy', advice?.largestEnvy];
  const size = largest && outcome !== 'exact' ? ` The largest ${gap} is ${money(largest)}.` : '';
  const finding = `${headline.sentence} (${headline.term})${size}`;
  const missed = shortfall ? [`${shortfall} ${advice?.uncovered ?? ''}`.trim()] : [];
  const more = notes.length > 0 ? [notes.join(' ')] : [];
  const [text, ...details] = lead === headline.sentence ? [finding, ...more] : [lead, ...more, finding];
  return { kind: 'callout', ink: INKS[tone], text, details: [...details, ...missed, quality] };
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
  const standing =
    envied.length === 0
      ? 'No other lot would serve you better'
      : `You would rather have the ${envied.length === 1 ? 'lot' : 'lots'} of ${listOf(envied)}`;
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

function lotsTable(subject: Subject): Table {
  const { lots, money, estate, advice, hasPrivateFigures } = subject;
  const amounts = (label: string, of: (lot: Lot) => Amount | null): Column<Lot> => ({
    label,
    cell: (lot) => figure(subject, of(lot)),
    total: figure(subject, totalOf(lots.map(of))),
  });
  const isValued =
    lots.some((lot) => lot.items.length + lot.stakes.length > 0 && lot.total !== null) || estate !== null;
  const hasCash = lots.some((lot) => lot.cash !== 0);
  return tableByParty('Partner', lots, [
    { label: 'Share', cell: (lot) => lot.percent },
    !isValued && { label: 'Items', cell: (lot) => String(lot.items.length) },
    isValued && hasCash && amounts('Items, net', (lot) => (lot.total === null ? null : lot.total - lot.cash)),
    hasCash && amounts('Cash', (lot) => lot.cash),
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

/** As many of the names as fit, and a count of the rest. */
function namesInBrief(names: readonly string[], room: number): string {
  let used = 0;
  const fitting = names.filter((name) => (used += name.length + 2) <= room);
  const rest = names.length - fitting.length;
  if (fitting.length === 0)
    return rest === 0 ? 'No items' : `${rest === 1 ? 'One item' : `${rest} items`}, listed below`;
  return fitting.join('; ') + (rest > 0 ? `; and ${rest} more` : '');
}

/** The room for each list of names, where what the short ones leave goes to the long ones. */
function roomForEach(lists: readonly (readonly string[])[]): number {
  const needs = lists.map((names) => sum(names.map((name) => name.length + 2))).sort((a, b) => a - b);
  let left = ROOM_FOR_NAMES;
  for (const [done, need] of needs.entries()) {
    const even = left / (needs.length - done);
    if (need > even) return even;
    left -= Math.max(need, LINE_OF_NAMES);
  }
  return ROOM_FOR_NAMES;
}

function nameWithBurden({ name, type, lien }: Line): string {
  if (type === 'liability') return `${name} (debt)`;
  return lien > 0 ? `${name} (with its lien)` : name;
}

function largestFirst(lines: readonly Line[]): string[] {
  return lines.toSorted((a, b) => Math.abs(b.value ?? 0) - Math.abs(a.value ?? 0)).map(nameWithBurden);
}

function mainItems(subject: Subject): Block[] {
  const { lots, shared, sales } = subject;
  if (lots.length > MOST_PARTIES_NAMED) {
    return [
      note(
        `The following pages list each partner’s items${sales.length > 0 ? ', and those to be sold' : ''}.`,
      ),
    ];
  }
  const kept = byKeepers(subject, shared).map(({ keepers, holdings }) => ({
    label: holdings[0].holders.length === lots.length ? 'All together' : `${keepers}, together`,
    names: largestFirst(holdings.flatMap(({ lines }) => lines)),
  }));
  const sold = sales.filter(({ type }) => type !== 'cash').map(({ name }) => name);
  const lists = [
    ...lots
      .filter(({ items, stakes }) => items.length > 0 || stakes.length === 0)
      .map(({ name, items }) => ({ label: name, names: largestFirst(items) })),
    ...kept,
    ...(sold.length > 0 ? [{ label: 'To be sold', names: sold }] : []),
  ];
  const room = roomForEach(lists.map(({ names }) => names));
  const facts = lists.map(({ label, names }) => ({ label, text: namesInBrief(names, room) }));
  return [{ kind: 'facts', facts }];
}

function payments(subject: Subject): Block[] {
  const lines = paymentsInBrief(subject);
  return [heading('Who pays whom'), paragraph(lines.join('\n') || 'No money changes hands.')];
}

/** Whether the first page has room for the chart of dues, and for the note on debts. */
export function hasRoomyFirstPage(subject: Subject): boolean {
  return subject.lots.length <= (adviceInBrief(subject).length > 0 ? 3 : 4);
}

/** The first page, which can be read without the rest. */
export function summary(subject: Subject): Block[] {
  return [
    verdictCallout(subject),
    ...adviceInBrief(subject),
    ...forTheReader(subject),
    heading('Who receives what'),
    ...mainItems(subject),
    lotsTable(subject),
    ...basisNote(subject),
    ...(hasRoomyFirstPage(subject) ? entitlementChart(subject) : []),
    ...payments(subject),
    ...(hasRoomyFirstPage(subject) && hasDebts(subject) ? [note(NO_RELEASE)] : []),
  ];
}
