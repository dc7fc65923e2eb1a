import { toDecimal, type Amount } from '../../money/amount.ts';
import { termsDigest } from '../case/digest.ts';
import { SOLD, type Division } from '../case/division.ts';
import type { Goal } from '../case/goals.ts';
import type { Article, Firm } from '../case/model.ts';
import type { Result, ResultMeasure, ResultPayment } from '../case/result-schema.ts';
import { articlesOf } from '../case/worth.ts';
import { certify, type Certificate, type Measure } from '../fairness/certificate.ts';

/** How a division came about. The certificate cannot tell. */
export type Provenance = Pick<Result, 'goal' | 'method' | 'proven'>;

/** A result with the certificate that it was written from. */
export interface Certified {
  readonly result: Result;
  readonly certificate: Certificate;
}

/** A result's `terms`. A sheet's currency may be a guess, and no proof depends on it. */
export function digestForResult(firm: Firm): string {
  return termsDigest({ ...firm, currency: '' });
}

function writeMeasure({ parties, items, digits }: Firm, measure: Measure): ResultMeasure {
  return {
    edits: measure.edits,
    oneRemoval: measure.oneRemoval,
    largest: toDecimal(measure.largest, digits),
    pairs: measure.pairs.map(({ party, other, amount, edits }) => ({
      party: parties[party].id,
      other: parties[other].id,
      amount: toDecimal(amount, digits),
      edits:
        edits?.map(({ bundle, action, item }) => ({
          bundle: parties[bundle].id,
          action,
          item: items[item].id,
        })) ?? null,
    })),
  };
}

function writeSchedule({ parties, digits }: Firm, { schedule }: Certificate): ResultPayment[] {
  const idOf = (party: number | null): string | null => (party === null ? null : parties[party].id);
  return schedule.map(({ from, to, month, amount, interest }) => ({
    from: idOf(from),
    to: idOf(to),
    month,
    amount: toDecimal(amount, digits),
    ...(month > 0 && { interest: toDecimal(interest, digits) }),
  }));
}

/** A version 1 case under one of its own goals gives a version 1 result, as it always has. */
export function toResult(firm: Firm, certificate: Certificate, { goal, method, proven }: Provenance): Result {
  const { division, bundles, values } = certificate;
  const version = goal === 'entitled' ? 2 : firm.file.version;
  const accounts = version === 2 ? certificate.accounts : null;
  const write = (amount: Amount): string => toDecimal(amount, firm.digits);
  const idsOf = (articles: readonly Article[]): string[] => articles.map(({ id }) => id);
  const gone = firm.items.filter((_, item) => division.holders[item] === SOLD).flatMap(articlesOf);
  return {
    format: 'evenhand-result',
    version,
    kind: 'items',
    goal,
    method,
    proven,
    parties: firm.parties.map(({ id }, party) => ({
      id,
      items: idsOf([...bundles[party]].flatMap((item) => articlesOf(firm.items[item]))),
      cash: write(division.cash[party]),
      value: write(values[party]),
      ...(accounts && { agreed: write(accounts.lots[party]), due: write(accounts.dues[party].total) }),
    })),
    sold: idsOf(gone.filter(({ type }) => type !== 'liability')),
    ...(version === 2 && {
      paid: idsOf(gone.filter(({ type }) => type === 'liability')),
      schedule: writeSchedule(firm, certificate),
    }),
    envy: writeMeasure(firm, certificate.envy),
    equity: writeMeasure(firm, certificate.equity),
  };
}

/** Throws an `InputError` when the division breaks the case's terms. */
export function certified(firm: Firm, division: Division, provenance: Provenance): Certified {
  const certificate = certify(firm, division);
  return { certificate, result: toResult(firm, certificate, provenance) };
}

/** A division that nobody searched for. */
export function byHand(firm: Firm, division: Division, goal: Goal): Certified {
  return certified(firm, division, { goal, method: 'manual', proven: false });
}
