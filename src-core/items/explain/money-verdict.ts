// The part of a verdict that is about money. It reads only what every audience sees.

import { sum } from '../../basics/numbers.ts';
import type { Amount, Money } from '../../money/amount.ts';
import { listOf, quoted } from '../../text/wording.ts';
import { ROUNDING } from '../accounts/dues.ts';
import type { Firm } from '../case/model.ts';
import { allArticlesOf } from '../case/worth.ts';
import type { Provenance } from '../result/write.ts';
import type { Explanation, Verdict } from './explanation.ts';
import type { Line, Lot } from './lot-types.ts';
import type { Creditors } from './money-types.ts';
import { GOAL_WORDS } from './goals.ts';
import { monthsOf, rateInWords } from './payments.ts';

type Settled = Pick<
  Explanation,
  | 'lots'
  | 'shared'
  | 'sales'
  | 'creditors'
  | 'claims'
  | 'accounts'
  | 'disputes'
  | 'transfers'
  | 'hasPrivateFigures'
  | 'locale'
>;

export interface MoneyVerdict extends Pick<Verdict, 'notes' | 'offersEntitled'> {
  /** Null where there are no dues, and nothing else to say about money. */
  readonly lead: string | null;
  readonly isAmiss: boolean;
}

const MOST_NAMED = 3;

/** The one note that is advice. */
export const OFFER_OF_ENTITLED = `The goal ${quoted(GOAL_WORDS.entitled.name)} would set the cash by the accounts.`;

function named(names: readonly string[], plural: string): string {
  return names.length > MOST_NAMED ? `${names.length} ${plural}` : listOf(names);
}

const partners = (lots: readonly Lot[]): string =>
  named(
    lots.map(({ name }) => name),
    'partners',
  );

function whoIsShort(short: readonly Lot[], money: Money): string {
  const [worst, ...others] = short.toSorted((a, b) => b.short - a.short);
  if (short.length > MOST_NAMED) {
    const total = money(sum(short.map((lot) => lot.short)));
    return `${short.length} partners are short of their due by ${total} in all (${worst.name} by ${money(worst.short)})`;
  }
  const amounts = [worst, ...others].map((lot) => `${lot.name} is ${money(lot.short)}`);
  return `${listOf(amounts)} short of their due`;
}

/** It names who cannot pay, but never what they can. */
function whyShort(
  firm: Firm,
  { goal, method }: Provenance,
  { lots, claims, hasPrivateFigures }: Settled,
): string {
  const over = lots.filter(({ difference }) => (difference ?? 0) > 0);
  const ahead = over.some(({ difference }) => (difference ?? 0) > ROUNDING)
    ? over.filter(({ difference }) => (difference ?? 0) > ROUNDING)
    : over;
  const debtors = lots.filter(({ party }) => claims.some(({ from }) => from === party));
  if (debtors.length > 0 && debtors.length < ahead.length)
    return `partly because ${partners(debtors)} cannot pay more`;
  if (debtors.length > 0 && debtors.every(({ isInsolvent }) => isInsolvent))
    return `because ${partners(debtors)} ${debtors.length === 1 ? 'is' : 'are'} insolvent`;
  if (!firm.payments && ahead.every(({ cash }) => cash === 0))
    return 'because nobody is to pay out of pocket';
  if (debtors.length > 0)
    return `because ${partners(debtors)} cannot pay more${firm.instalments ? '' : ' at closing'}`;
  const cause = `because ${partners(ahead)} ${ahead.length === 1 ? 'receives' : 'receive'} more than the accounts give them`;
  // A private limit may be the whole cause, so the goal is named but not blamed.
  const isByOwnFigures = goal !== 'entitled' && method !== 'manual' && hasPrivateFigures;
  return isByOwnFigures ? `${cause}, under a goal that goes by own figures` : cause;
}

/** Those who take nothing of value and still pay, unless the accounts say that they owe it. */
function leftWithAPayment({ lots, accounts }: Settled): Lot[] {
  return lots.filter(
    ({ items, stakes, cash, short }) =>
      cash < 0 &&
      (short > 0 || !accounts) &&
      items.every(({ type }) => type === 'liability') &&
      stakes.every(({ net }) => net !== null && net <= 0),
  );
}

function harmOf(lots: readonly Lot[], money: Money): string[] {
  if (lots.length === 0) return [];
  const payment = money(-sum(lots.map(({ cash }) => cash)));
  return lots.length === 1
    ? [`${lots[0].name} is left with nothing, and has ${payment} to pay.`]
    : [`${partners(lots)} are left with nothing, and have ${payment} to pay between them.`];
}

function claimsNote({ lots, claims }: Settled, money: Money): string[] {
  if (claims.length === 0) return [];
  const [debtors, holders] = (['from', 'to'] as const).map((side) =>
    lots.filter(({ party }) => claims.some((claim) => claim[side] === party)),
  );
  const total = money(sum(claims.map(({ amount }) => amount)));
  return [
    `The ${total} that ${partners(debtors)} cannot pay is not forgiven: it stands as a claim, held by ${partners(holders)}.`,
  ];
}

/** What is not paid at closing. A debt valued at nothing, such as a guarantee or a lawsuit, is a debt all the same. */
function unpaidDebts({ creditors, lots, shared }: Settled, money: Money): string[] {
  const part = (amount: Amount | null, lines: readonly Line[], fate: string): string[] => {
    if (amount === null) return [`debts ${fate}`];
    if (amount > 0) return [`debts of ${money(amount)} ${fate}`];
    const hasOneAtNil = lines.some(({ type, value }) => type === 'liability' && value === 0);
    return hasOneAtNil ? [`debts valued at nothing ${fate}`] : [];
  };
  const taken = lots.flatMap(({ items }) => items);
  const kept = shared.flatMap(({ lines }) => lines);
  const indebted = shared.filter(({ lines }) =>
    lines.some(({ type, lien }) => type === 'liability' || lien > 0),
  );
  const keepers = lots.filter(({ party }) => indebted.some(({ holders }) => holders.includes(party)));
  // A partner who leaves must not be led to think that they share these debts.
  const keeping = keepers.length === lots.length ? 'are kept together' : `stay with ${partners(keepers)}`;
  return [
    ...part(creditors.takenOver, taken, 'that partners take over'),
    ...part(creditors.keptTogether, kept, `that ${keeping}`),
  ];
}

function debtsNote({ paid }: Creditors, unpaid: readonly string[], money: Money): string[] {
  if (unpaid.length === 0) return paid > 0 ? ['All creditors are paid.'] : [];
  const owed = `Not paid at closing: ${listOf(unpaid)}.`;
  return [paid > 0 ? `Creditors are paid ${money(paid)}. ${owed}` : owed];
}

function instalmentsNote({ instalments }: Firm, { transfers, locale }: Settled, money: Money): string[] {
  const deferred = sum(transfers.filter(({ month }) => month > 0).map(({ amount }) => amount));
  if (!instalments || deferred === 0) return [];
  const interest = transfers.some((transfer) => transfer.interest > 0)
    ? `with interest at ${rateInWords(instalments.interest, locale)} a year`
    : 'without interest';
  return [
    `Instalments of ${money(deferred)} in all run over ${monthsOf(instalments.count * instalments.everyMonths)}, ${interest}.`,
  ];
}

/** Without it, a wasteful sale would pass unseen behind dues that it has lowered. */
function salesNote({ sales }: Settled, money: Money): string[] {
  const loss = sum(sales.map(({ price, agreedValue }) => (agreedValue ?? price) - price));
  return loss > 0 ? [`The dues bear a loss of ${money(loss)} on sales.`] : [];
}

function disputesNote({ disputes }: Settled): string[] {
  if (disputes.length === 0) return [];
  const names = disputes.map(({ name }) => quoted(name));
  return [`This rests on a working figure for ${named(names, 'items')}, whose value is not settled.`];
}

function withoutDues(firm: Firm): string {
  const names = allArticlesOf(firm)
    .filter(({ agreedReward }) => agreedReward === null)
    .map(({ name }) => quoted(name));
  return `Nobody’s due can be stated, because ${named(names, 'items')} ${names.length === 1 ? 'has' : 'have'} no agreed value.`;
}

export function moneyVerdictOf(
  firm: Firm,
  provenance: Provenance,
  settled: Settled,
  money: Money,
): MoneyVerdict {
  const { goal } = provenance;
  const { lots, accounts, creditors, hasPrivateFigures } = settled;
  const short = lots.filter((lot) => lot.short > 0);
  const harm = harmOf(leftWithAPayment(settled), money);
  const unpaid = unpaidDebts(settled, money);
  const debts = debtsNote(creditors, unpaid, money);
  const later = instalmentsNote(firm, settled, money);
  const disputes = disputesNote(settled);

  if (!accounts) {
    const troubles = [...(goal === 'entitled' ? [withoutDues(firm)] : []), ...harm];
    const notes = [...troubles.slice(1), ...later, ...debts, ...disputes];
    return { lead: troubles.at(0) ?? null, notes, offersEntitled: false, isAmiss: troubles.length > 0 };
  }
  const basis = [...salesNote(settled, money), ...disputes];
  if (short.length === 0) {
    const when = later.length > 0 ? ', partly in instalments' : '';
    const isPaid = creditors.paid > 0 && unpaid.length === 0;
    const lead = `Everyone gets their due${when}${isPaid ? ', and all creditors are paid' : ''}.`;
    return {
      lead,
      notes: [...later, ...(isPaid ? [] : debts), ...basis],
      offersEntitled: false,
      isAmiss: false,
    };
  }
  // Where all figures are agreed and nobody short pays, the goal is not what stands in the way.
  const offersEntitled = goal !== 'entitled' && (hasPrivateFigures || short.some(({ cash }) => cash < 0));
  return {
    lead: `${whoIsShort(short, money)}, ${whyShort(firm, provenance, settled)}.`,
    notes: [
      ...harm,
      ...(offersEntitled ? [OFFER_OF_ENTITLED] : []),
      ...claimsNote(settled, money),
      ...later,
      ...debts,
      ...basis,
    ],
    offersEntitled,
    isAmiss: true,
  };
}
