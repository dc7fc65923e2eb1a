import { heading, note } from '../../document/blocks.ts';
import type { Block } from '../../document/document.ts';
import { cautionsAbout } from '../explain/cautions.ts';
import { needsComparing } from '../explain/money-only.ts';
import { NOT_FOR_SIGNING } from './appendix.ts';
import { fitsIn } from './room.ts';
import type { PartySubject } from './subject.ts';
import { ownDue } from './party-due.ts';
import { ownFairness } from './party-fairness.ts';
import { headline, lotInBrief } from './party-lot.ts';
import { ownSchedule, type PaymentRows } from './party-payments.ts';

type Detail = readonly [itemRows: number, payments: PaymentRows, wording?: 'brief'];

/** From the most to the least. Whatever is folded is on the later pages. */
const DETAILS: readonly Detail[] = [
  ...[14, 12, 10, 8, 6, 5, 4].map((rows): Detail => [rows, 'each']),
  ...[10, 8, 6, 5, 4, 3].map((rows): Detail => [rows, 'by-date']),
  ...[10, 8, 6, 5, 4, 3, 2].map((rows): Detail => [rows, 'in-two']),
  ...[4, 2].map((rows): Detail => [rows, 'in-two', 'brief']),
];
const LEAST_DETAIL: Detail = [1, 'in-two', 'brief'];

function whoSeesIt(subject: PartySubject): string {
  const { reader, inputs } = subject;
  if (!needsComparing(subject) && reader.total !== null && inputs.figures.length + inputs.rules.length === 0)
    return `This page uses only what every partner sees. ${NOT_FOR_SIGNING}`;
  const answers = reader.total === null ? 'the first and last answers' : 'the last answer';
  return `Private to you and the mediator: ${answers} above, and the sections headed “Private”. The rest uses only what every partner sees. ${NOT_FOR_SIGNING}`;
}

/** The four questions that a partner asks first, in as much detail as the page has room for. */
export function partyPage(subject: PartySubject, room: number): Block[] {
  const top = [heading('What do you get?'), { ...headline(subject), details: cautionsAbout(subject) }];
  const pageWith = ([itemRows, payments, wording]: Detail): Block[] => [
    ...top,
    ...lotInBrief(subject, itemRows),
    heading('When?'),
    ...ownSchedule(subject, payments),
    heading('Is it your due?'),
    ...ownDue(subject, wording === 'brief'),
    ...ownFairness(subject, wording === 'brief'),
    note(whoSeesIt(subject)),
  ];
  return pageWith(DETAILS.find((detail) => fitsIn(room, pageWith(detail))) ?? LEAST_DETAIL);
}
