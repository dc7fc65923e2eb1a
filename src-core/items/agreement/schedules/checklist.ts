// Who does what, by when. Each task rests on a provision and goes out with it, and states no period that could be reworded.
import type { Schedule, Span } from '../../../document/legal.ts';
import { takersOfDebts } from '../clauses/debts.ts';
import { namesOf, payersOf, type Deal, type Partner } from '../deal/deal.ts';
import { given } from '../deal/facts.ts';
import { valueOfField } from '../deal/fields.ts';
import { assetsIn } from '../deal/holdings.ts';
import { whenIs } from './payments.ts';
import { tableOf } from './table.ts';

const ALL = 'All the Partners';

interface Task {
  /** The id of a provision. */
  readonly under: string;
  readonly what: string;
  /** Functions, so that only a task that is printed asks for a fact. */
  readonly who: () => Span;
  readonly when: () => Span;
}

function task(under: string, what: string, who: string, when: string): Task {
  return { under, what, who: () => who, when: () => when };
}

function whoIs({ partners }: Deal, some: readonly Partner[]): string {
  return some.length === partners.length ? ALL : namesOf(some);
}

function consents({ facts }: Deal, closing: string): Task[] {
  return facts.file.items.flatMap(({ name, consent }) => {
    const needed = given(consent);
    return needed ? task('parties/closing', `Obtain consent for ${name}: ${needed}`, ALL, closing) : [];
  });
}

function upToClosing(deal: Deal): Task[] {
  const closing = whenIs(deal, 0);
  const payers = (transfers: Deal['later']): string => whoIs(deal, payersOf(deal, transfers));
  const paidIn = deal.atClosing.filter(({ to }) => to === null);
  const drawn = deal.atClosing.filter(({ from }) => from === null);
  const between = deal.atClosing.filter(({ from, to }) => from !== null && to !== null);
  const takers = deal.taken.filter((holding) => assetsIn(holding).length > 0);
  const ifAny = (transfers: Deal['later'], what: string, who: string): Task[] =>
    transfers.length > 0 ? [task('payments/at-closing', what, who, closing)] : [];
  return [
    task('insolvency/approval', 'Take advice on the insolvency, and obtain any approval', ALL, closing),
    ...consents(deal, closing),
    task('sales/selling', 'Sell the assets that are to be sold', ALL, closing),
    task('payments/security', 'Give any security for the instalments', payers(deal.later), closing),
    ...ifAny(paidIn, 'Pay into the Firm’s cash', payers(paidIn)),
    task('debts-paid/paying', 'Pay the creditors, and obtain receipts and discharges', ALL, closing),
    ...takers.map(({ holders }) =>
      task(
        'transfers/passing',
        `Sign over and hand over the assets taken by ${namesOf(holders)}`,
        ALL,
        closing,
      ),
    ),
    ...ifAny(drawn, 'Pay out what is left of the Firm’s cash', ALL),
    ...ifAny(between, 'Make the payments between Partners', payers(between)),
  ];
}

function afterClosing(deal: Deal): Task[] {
  const field = (name: string): Span => valueOfField(name, deal) ?? '';
  const payers = whoIs(deal, payersOf(deal, deal.later));
  const last = whenIs(deal, deal.later.at(-1)?.month ?? 0);
  return [
    task('records/announcing', 'Give notice that the partnership has ended', ALL, 'When it ends'),
    ...takersOfDebts(deal).map(({ holders }) => ({
      under: 'debts-taken/seeking-release',
      what: 'Ask the creditors of the debts taken over to release the other Partners',
      who: () => namesOf(holders),
      when: () => field('release date'),
    })),
    {
      under: 'records/keeping',
      what: 'Keep the Firm’s books and records',
      who: () => field('keeper of records'),
      when: () => 'From Closing',
    },
    task(
      'disputed/valuer',
      'Agree each disputed value, or refer it to an expert',
      ALL,
      'As its clause provides',
    ),
    task(
      'disputed/final-amount',
      'Share the outcome of each debt that is not yet known',
      ALL,
      'As its clause provides',
    ),
    task('records/returns', 'File the Firm’s last accounts and tax returns', ALL, 'When the law requires'),
    task('payments/deferred', 'Make the payments that follow Closing', payers, last),
    task('payments/instalments', 'Pay each instalment when it is due', payers, `The last: ${last}`),
  ];
}

/** `isPrinted` tells whether the agreement has a provision. */
export function checklist(deal: Deal, isPrinted: (id: string) => boolean): Schedule['blocks'] {
  const tasks = [...upToClosing(deal), ...afterClosing(deal)].filter(({ under }) => isPrinted(under));
  return [
    tableOf(deal, tasks, [
      { label: 'What', words: ({ what }) => what, weight: 2.2 },
      { label: 'Who', words: ({ who }) => who(), weight: 1.1 },
      { label: 'By when', words: ({ when }) => when() },
    ]),
  ];
}
