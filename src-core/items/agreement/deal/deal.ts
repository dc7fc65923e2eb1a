import { JOINT } from '../../../common/audience.ts';

import { listOf } from '../../../text/wording.ts';
import type { Firm } from '../../case/model.ts';
import { viewOf } from '../../case/view.ts';
import type { Explanation } from '../../explain/explanation.ts';
import type { Lot } from '../../explain/lot-types.ts';
import type { Dispute, Sale, Transfer } from '../../explain/money-types.ts';
import { shortfallIn } from '../../report/shortfall.ts';
import { subjectOf, type Subject } from '../../report/subject.ts';
import { Facts } from './facts.ts';
import { debtsPaid, holdingsOf, type Debt, type Holding } from './holdings.ts';

/** A partner's lot, without what it is worth by their own figures. */
export type Partner = Omit<Lot, 'ownTotal'>;

/** The parts of an explanation that are the same for every audience. The clauses are shown nothing else. */
type Settled = Pick<
  Explanation,
  'currency' | 'estate' | 'accounts' | 'cashItems' | 'sales' | 'pool' | 'claims' | 'disputes'
>;

/** What the clauses and schedules are made from. */
export interface Deal
  extends Settled, Pick<Firm, 'instalments' | 'deficiency'>, Pick<Subject, 'money' | 'dayOf' | 'locale'> {
  readonly partners: readonly Partner[];
  /** The ratio in which several partners hold the claims. Null where a limit, or typed cash, has overridden it. */
  readonly shortfallRatio: Firm['deficiency'] | null;
  /** Those whose shortfall the others bear. */
  readonly defaulters: readonly Partner[];
  readonly facts: Facts;

  /** What some of the partners take from the others. */
  readonly taken: readonly Holding[];
  /** What several partners, or all, go on sharing. It overlaps with `taken`. */
  readonly shared: readonly Holding[];
  readonly holdings: readonly Holding[];
  /** `sales` without the cash that they set free. */
  readonly sold: readonly Sale[];
  readonly paid: readonly Debt[];
  readonly atClosing: readonly Transfer[];
  readonly later: readonly Transfer[];
  /** The disputed values of `taken`, which need a final figure. The rest are shared as they turn out. */
  readonly revalued: readonly Dispute[];
  /** The debts among `revalued`, such as a lawsuit. No valuer can fix them: they come to what is paid in the end. */
  readonly openDebts: readonly Dispute[];
}

export function dealOf(firm: Firm, explanation: Explanation): Deal {
  const { currency, estate, accounts, cashItems, sales, pool, claims, disputes } = explanation;
  const { lots, transfers, locale } = explanation;
  const subject = subjectOf(explanation);
  const shortfall = shortfallIn(subject);
  const holdings = holdingsOf(explanation);
  const taken = holdings.filter(({ holders }) => holders.length === 1 || holders.length < lots.length);
  const takenIds = new Set(taken.flatMap(({ lines }) => lines.map(({ id }) => id)));
  const revalued = disputes.filter(({ id }) => takenIds.has(id));
  return {
    ...{ currency, estate, accounts, cashItems, sales, pool, claims, disputes },
    instalments: firm.instalments,
    deficiency: firm.deficiency,
    shortfallRatio: shortfall?.followsRatio && shortfall.bearers.length > 1 ? shortfall.ratio : null,
    defaulters: shortfall?.debtors ?? [],
    partners: lots,
    facts: new Facts(viewOf(firm.file, JOINT).file, locale),
    money: subject.money,
    dayOf: subject.dayOf,
    locale,
    holdings,
    taken,
    shared: holdings.filter(({ holders }) => holders.length > 1),
    sold: sales.filter(({ type }) => type !== 'cash'),
    paid: debtsPaid(explanation),
    atClosing: transfers.filter(({ month }) => month === 0),
    later: transfers.filter(({ month }) => month > 0),
    revalued,
    openDebts: revalued.filter(({ settledBy }) => settledBy === 'outcome'),
  };
}

/** Null stands for the firm's cash. */
export function nameOf({ partners }: Deal, id: string | null): string {
  return partners.find(({ party }) => party === id)?.name ?? 'The Firm’s cash';
}

export function namesOf(partners: readonly Partner[]): string {
  return listOf(partners.map(({ name }) => name));
}

/** `equally`, or `in the ratio of 2 for Ana and 1 for Ben`. */
export function ratioOf(partners: readonly Partner[]): string {
  if (partners.every(({ share }) => share === partners[0].share)) return 'equally';
  return `in the ratio of ${listOf(partners.map(({ name, share }) => `${share} for ${name}`))}`;
}

export function payersOf({ partners }: Deal, transfers: readonly Pick<Transfer, 'from'>[]): Partner[] {
  return partners.filter(({ party }) => transfers.some(({ from }) => from === party));
}

/** The partner who leaves in a retirement. */
export function leaverOf({ facts, partners }: Deal): Partner | undefined {
  const { occasion, leaver } = facts.file.defaults ?? {};
  return occasion === 'retirement' ? partners.find(({ party }) => party === leaver) : undefined;
}
