import { toDecimal } from '../../money/amount.ts';
import { termsDigest } from '../case/digest.ts';
import { SOLD, type Division } from '../case/division.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import type { Result, ResultMeasure } from '../case/result-schema.ts';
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

export function toResult(firm: Firm, certificate: Certificate, { goal, method, proven }: Provenance): Result {
  const { division, bundles, values } = certificate;
  return {
    format: 'evenhand-result',
    version: 1,
    kind: 'items',
    goal,
    method,
    proven,
    parties: firm.parties.map(({ id }, party) => ({
      id,
      items: [...bundles[party]].map((item) => firm.items[item].id),
      cash: toDecimal(division.cash[party], firm.digits),
      value: toDecimal(values[party], firm.digits),
    })),
    sold: firm.items.filter((_, item) => division.holders[item] === SOLD).map((item) => item.id),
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
