// What a party's sheet tells them, in words for someone who is no accountant.
import type { Goal } from '../../items/case/goals.ts';
import type { InstalmentsEntry, ItemEntry, PartyEntry } from '../../items/case/schema.ts';
import { countOf } from '../../text/wording.ts';
import { HEADERS, NO_LIMIT } from './labels.ts';

/** Said to each party before they give figures, since it is what makes an honest figure their best one. */
export const FIGURE_IS_AN_OFFER =
  'A figure above the agreed value is an offer to take the item at up to that price. For a debt, a figure below it is such an offer.';

export const DECLARATION = 'I give these answers in good faith, as my honest view.';

/** How figures bear on cash. A returned sheet is searched for these, to see what the party was told. */
export const EFFECT_ON_CASH = {
  none: 'They do not set what is paid.',
  some: 'They move cash too:',
} as const;

export const effectUnder = (goal: Goal): keyof typeof EFFECT_ON_CASH =>
  goal === 'entitled' ? 'none' : 'some';

export function whoSeesAnswers(goal: Goal): string {
  const inference = effectUnder(goal) === 'some' ? ', and may be able to work out a figure from that' : '';
  return `Your answers are listed only in papers for you or for the mediator. The other partners do see who gets what and who pays what${inference}.`;
}

/** `items` are those that the party is asked about. */
export function whatFiguresDo(goal: Goal, items: readonly ItemEntry[]): string[] {
  const effect =
    effectUnder(goal) === 'none'
      ? `Your figures help to decide who gets what: an item tends to go to the partner to whom it is worth most. ${EFFECT_ON_CASH.none} What each partner is due, and what they are charged for an item, are worked out from the agreed values.`
      : `Your figures help to decide who gets what. ${EFFECT_ON_CASH.some} any cash that is shared out or paid is worked out from each partner’s own figures. A higher figure can bring you an item, and can mean that you pay more or receive less. No figure changes your share or your capital.`;
  const revalued =
    goal === 'entitled' ? ' If someone else wants it too, the mediator may propose a new agreed value.' : '';
  const hasAgreedValues = items.some(({ value }) => value !== undefined);
  return [effect, ...(hasAgreedValues ? [FIGURE_IS_AN_OFFER + revalued] : [])];
}

export function howToFillIn(goal: Goal, items: readonly ItemEntry[]): string[] {
  const some = (test: (item: ItemEntry) => boolean, sentence: string): string[] =>
    items.some(test) ? [sentence] : [];
  const value = [
    `${HEADERS.value}: what the item is worth to you, with a minus sign if it would only be a burden.`,
    ...some(
      ({ type }) => type === 'liability',
      'For a debt, what it would take you to pay it, without a minus sign.',
    ),
    ...some(
      ({ lien }) => lien !== undefined,
      'Do not take off a lien (a debt secured on the item): that is done for you.',
    ),
    ...some(({ value: agreed }) => agreed !== undefined, 'Leave it blank if you accept the agreed value.'),
    ...some(
      ({ value: agreed }) => agreed === undefined,
      'Where there is no agreed value, your figure is needed.',
    ),
  ];
  const cost = [
    `${HEADERS.cost}: any tax, removal or upkeep that taking the item would cost you.`,
    ...some(
      (item) => item.cost !== undefined,
      'It takes the place of the agreed cost, so give the whole of it.',
    ),
    ...(goal === 'entitled' ? ['It counts in who gets the item, but is not paid back to you.'] : []),
  ];
  return [
    value.join(' '),
    cost.join(' '),
    'A blank is not a zero. If you have given the mediator a figure before, it stands until you give a new one.',
  ];
}

export function aboutDecidedItems(goal: Goal): string {
  return goal === 'entitled'
    ? 'You can skip the items below. Your figure cannot change what has been decided, or the price. It counts only when what you get is compared with what the others get.'
    : 'For the items below, your figure cannot change what has been decided. It can still move cash, so give one where you disagree with the agreed value.';
}

function aboutInstalments({ count, everyMonths, interest }: InstalmentsEntry): string {
  const months = countOf(everyMonths, 'month');
  const when = count === 1 ? `one instalment, after ${months}` : `${count} instalments, ${months} apart`;
  const rate = Number(interest) > 0 ? `with interest at ${interest ?? ''}% a year` : 'without interest';
  return `What you owe beyond your limit at closing is paid in ${when}, ${rate}. The second limit is on their total, before any interest.`;
}

/** `instalments` are given only if the party may pay by them. */
export function aboutLimits({ insolvent }: PartyEntry, instalments: InstalmentsEntry | undefined): string[] {
  const blank = insolvent
    ? 'A blank keeps any amount that you have given the mediator. If you have given none, you pay nothing at closing.'
    : `Write 0 if you can pay nothing, or “${NO_LIMIT}”. A blank keeps any limit that you have given the mediator. If you have given none, it means no limit.`;
  return [
    'You may have to pay money of your own at closing, the day on which the settlement takes effect. A low limit can mean that you get fewer of the things you want. It does not release you from anything that you owe.',
    ...(instalments ? [aboutInstalments(instalments)] : []),
    'A limit may not stay private. If you are to pay right up to it, that amount shows in the schedule of payments, which every partner sees.',
    blank,
  ];
}
