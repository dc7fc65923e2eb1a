import { heading, note, paragraph, subheading } from '../../document/blocks.ts';
import type { Block } from '../../document/document.ts';
import { signed } from '../../money/amount.ts';
import { capitalised, countOf } from '../../text/wording.ts';
import type { Pair } from '../explain/explanation.ts';
import type { View } from '../explain/lot-types.ts';
import { totalOf } from '../explain/lines.ts';
import { needsComparing } from '../explain/money-only.ts';
import { tableByParty } from './columns.ts';
import {
  figure,
  hasCapital,
  hasEqualShares,
  hasLoans,
  hasOverdrawnCapital,
  whose,
  type Subject,
} from './subject.ts';

/** With more parties, a pair without envy gets no sentence. */
const MOST_PARTIES_TOLD_IN_FULL = 4;
const MOST_GAPS_BESIDE_THE_GOAL = 6;

export function told(pairs: readonly Pair[]): Block[] {
  return pairs.flatMap(({ sentence, working }) => [
    paragraph(sentence),
    ...(working ? [note(`The gap, rounded up: ${working}`)] : []),
  ]);
}

/** How a view's totals become the standings, and the standings as a chart. */
function standings(subject: Subject, view: View, caption: string): Block[] {
  const { money, lots } = subject;
  const [withCapital, withShares] = [hasCapital(subject), !hasEqualShares(subject)];
  const ownShare = lots.find((lot) => lot.party === view.party)?.share ?? '';
  const entries = view.lots.map((lot, index) => ({ ...lot, share: lots[index].share }));
  const table = tableByParty('Lot of', entries, [
    { label: 'Worth', cell: (lot) => money(lot.total) },
    withCapital && { label: 'Less capital', cell: (lot) => money(lot.afterCapital - lot.total) },
    withCapital && { label: 'After capital', cell: (lot) => money(lot.afterCapital) },
    withShares && { label: 'Scaled', cell: (lot) => `× ${ownShare} ÷ ${lot.share}` },
    withShares && { label: 'Comes to', cell: (lot) => lot.standingText },
  ]);
  const own = view.lots.find((lot) => lot.party === view.party)?.standing;
  const mark = subject.hasPrivateFigures || withShares ? own : undefined;
  const bars = view.lots.map(({ name, standing, standingText }, ink) => ({
    label: name,
    value: standing,
    text: standingText,
    ink,
    mark,
  }));
  // Where capital accounts add up to the net value, as on a balance sheet, there may be no bar to draw.
  const chart: Block[] = bars.some((bar) => bar.value !== 0) ? [{ kind: 'bars', caption, bars }] : [];
  return [...(withCapital || withShares ? [table] : []), ...chart];
}

function throughOwnEyes(subject: Subject, view: View): Block[] {
  const { lots, envy } = subject;
  const owner = whose(subject, view);
  const isFull = lots.length <= MOST_PARTIES_TOLD_IN_FULL;
  const pairs = envy.filter(({ party, amount }) => party === view.party && (isFull || amount > 0));
  return [
    subheading(
      `Through ${owner} eyes`,
      lots.findIndex((lot) => lot.party === view.party),
    ),
    ...standings(subject, view, `The tick marks ${owner} own lot.`),
    ...(pairs.length > 0 ? told(pairs) : [paragraph(`No other lot stands above ${owner}.`)]),
  ];
}

/** With agreed values and equal shares everyone sees the same, so one view serves all. */
function throughCommonEyes(subject: Subject): Block[] {
  const pairs = subject.envy.filter(({ amount }) => amount > 0);
  return [
    ...standings(
      subject,
      subject.views[0],
      `Each lot at agreed values${hasCapital(subject) ? ', after capital' : ''}.`,
    ),
    ...(pairs.length > 0 ? told(pairs) : [paragraph('No lot stands above another.')]),
  ];
}

export function howCompared(subject: Subject): Block[] {
  const overdrawn = hasOverdrawnCapital(subject) ? ' (an overdrawn account is added back)' : '';
  const loans = hasLoans(subject) ? ', with any loan,' : '';
  const steps = [
    ...(hasCapital(subject) ? [`each partner’s capital${loans} is taken off their lot${overdrawn}`] : []),
    ...(hasEqualShares(subject)
      ? []
      : [
          `each lot is scaled to ${subject.reader ? 'your share' : 'the share of the partner who is looking'}`,
        ]),
  ];
  const thought = subject.envy.some((pair) => pair.amount > 0)
    ? [
        'Setting an item aside, or adding one, is a thought experiment that measures a gap in items. Nothing changes hands.',
        ...(subject.sales.length > 0 ? ['An item that is to be sold counts there as if it were kept.'] : []),
      ]
    : [];
  const sentences = [
    ...(steps.length > 0 ? [`To compare like with like, ${steps.join(', and ')}.`] : []),
    ...thought,
  ];
  return sentences.length > 0 ? [paragraph(sentences.join(' '))] : [];
}

function equity(subject: Subject): Block[] {
  const { lots, verdict, hasPrivateFigures, money } = subject;
  if (subject.equity.length === 0 || !hasPrivateFigures) return [];
  const gaps = subject.equity.filter((pair) => pair.amount > 0).sort((a, b) => b.amount - a.amount);
  const shown = verdict.goal === 'equitable' ? gaps : gaps.slice(0, MOST_GAPS_BESIDE_THE_GOAL);
  const smaller = gaps.length - shown.length;
  return [
    heading('How well off each partner ends'),
    paragraph(`${verdict.equity.sentence} (${verdict.equity.term})`),
    tableByParty('Partner', lots, [
      {
        label: 'Own lot, by own figures',
        cell: (lot) => figure(subject, lot.ownTotal),
        total: figure(subject, totalOf(lots.map((lot) => lot.ownTotal))),
      },
      subject.estate !== null && {
        label: 'Against the due',
        cell: (lot) => signed(money, (lot.ownTotal ?? 0) - (lot.entitlement?.total ?? 0)),
      },
    ]),
    ...told(shown),
    ...(smaller > 0
      ? [note(`${capitalised(countOf(smaller, 'smaller gap is', 'smaller gaps are'))} not listed.`)]
      : []),
  ];
}

/** Every party's view, for the mediator. */
export function comparisons(subject: Subject): Block[] {
  const { views, hasPrivateFigures } = subject;
  if (views.length === 0 || !needsComparing(subject)) return [];
  const isCommon = !hasPrivateFigures && hasEqualShares(subject);
  return [
    heading('How the lots compare'),
    ...howCompared(subject),
    ...(isCommon ? throughCommonEyes(subject) : views.flatMap((view) => throughOwnEyes(subject, view))),
    ...equity(subject),
  ];
}
