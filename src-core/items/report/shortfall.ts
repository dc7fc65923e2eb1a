// How what a partner cannot pay falls on the others.

import { sum } from '../../basics/numbers.ts';
import { ledger, note, subheading } from '../../document/blocks.ts';
import type { Block } from '../../document/document.ts';
import type { Amount } from '../../money/amount.ts';
import { splitAmount } from '../../money/split.ts';
import { ROUNDING } from '../accounts/dues.ts';
import { claimedBy, debtorsIn, totalClaims } from '../explain/claims.ts';
import type { Lot } from '../explain/lot-types.ts';
import { shareOf } from './shares.ts';
import { namesOf, type Subject } from './subject.ts';

interface Bearer {
  readonly lot: Lot;
  /** Their share or their capital. */
  readonly weight: number;
  readonly byRatio: Amount;
  readonly borne: Amount;
}

export interface Shortfall {
  readonly debtors: readonly Lot[];
  /** The bearers who cannot pay all that falls on them, and owe the rest. */
  readonly behind: readonly Bearer[];
  readonly unpaid: Amount;
  readonly ratio: 'shares' | 'capital';
  /** Everyone who owes no part of it. */
  readonly bearers: readonly Bearer[];
  /** Each bears just what the ratio gives them. */
  readonly followsRatio: boolean;
}

/** A debtor who also holds a claim is one of those who bear an insolvent partner's shortfall. */
function whoseShortfall(subject: Subject): Lot[] {
  const debtors = debtorsIn(subject);
  const holdsAClaim = ({ party }: Lot): boolean => totalClaims('to', party, subject.claims) > 0;
  if (!debtors.some(holdsAClaim)) return debtors;
  return debtors.filter((lot) => lot.isInsolvent && !holdsAClaim(lot));
}

/** It works from the figures on the paper alone, as a reader would. Null where no claim stands. */
export function shortfallIn(subject: Subject): Shortfall | null {
  const { lots, particulars } = subject;
  const debtors = whoseShortfall(subject);
  if (debtors.length === 0) return null;
  const claims = subject.claims.filter(({ from }) => debtors.some(({ party }) => party === from));
  const unpaid = sum(claims.map(({ amount }) => amount));
  const others = lots.filter((lot) => !debtors.includes(lot));
  const capitals = others.map(({ capital, loan }) => Math.max(0, capital - loan));
  const ratio = particulars.deficiency === 'capital' && sum(capitals) > 0 ? 'capital' : 'shares';
  const weights = ratio === 'capital' ? capitals : others.map(shareOf);
  const parts = splitAmount(unpaid, weights);
  const bearers = others.map((lot, at) => ({
    lot,
    weight: weights[at],
    byRatio: parts[at],
    borne: claimedBy(lot.party, claims),
  }));
  const followsRatio = bearers.every(({ byRatio, borne }) => Math.abs(byRatio - borne) <= ROUNDING);
  const behind = bearers.filter(({ lot }) => totalClaims('from', lot.party, subject.claims) > 0);
  return { debtors, behind, unpaid, ratio, bearers, followsRatio };
}

/** The sum behind the claim on a bearer who is behind. */
function stillToBear({ money }: Subject, { lot, borne }: Bearer): string {
  const difference = lot.difference ?? 0;
  const standing =
    difference < 0
      ? `but is only ${money(-difference)} below their due`
      : `and holds ${money(difference)} beyond their due`;
  return `${lot.name} is to bear ${money(borne)} of it, ${standing}, so owes ${money(borne + difference)} to those who have borne more than their part.`;
}

export function shortfallBlocks(subject: Subject): Block[] {
  const shortfall = shortfallIn(subject);
  if (!shortfall || shortfall.bearers.length < 2) return [];
  const { money } = subject;
  const { debtors, behind, unpaid, ratio, bearers, followsRatio } = shortfall;
  const amounts = (byRatio: Amount, borne: Amount): string[] =>
    followsRatio ? [money(borne)] : [money(byRatio), money(borne)];
  const rule = `The ${money(unpaid)} that ${namesOf(debtors)} cannot pay falls on the others in the ratio of their ${ratio === 'capital' ? 'opening capital, without loans' : 'shares'}.`;
  const departure =
    'That is the case’s rule, but the sums borne depart from it. What a partner is able to pay, another goal than “Entitled”, or cash set by hand can cause that. The mediator can say which.';
  return [
    subheading('How the shortfall is borne'),
    ledger(
      [
        'Partner',
        ratio === 'capital' ? 'Capital' : 'Share',
        ...(followsRatio ? [] : ['By that ratio']),
        'Bears',
      ],
      [
        ...bearers.map(({ lot, weight, byRatio, borne }) => ({
          cells: [lot.name, ratio === 'capital' ? money(weight) : lot.share, ...amounts(byRatio, borne)],
        })),
        { cells: ['Total', '', ...amounts(unpaid, unpaid)], role: 'total' },
      ],
    ),
    note(
      [rule, ...(followsRatio ? [] : [departure]), ...behind.map((each) => stillToBear(subject, each))].join(
        ' ',
      ),
    ),
  ];
}
