import { z } from 'zod';
import { listShape } from '../../text/shape.ts';

const amount = z.string();
const amountsByParty = listShape(z.object({ party: z.string(), amount }));

const change = z.discriminatedUnion('kind', [
  /** Each of `payers` may pay up to the amount. */
  z.object({ kind: z.literal('allow-payments'), payers: amountsByParty }),
  /** The `maxPayment` of each of `payers` rises by the amount. */
  z.object({ kind: z.literal('raise-limits'), payers: amountsByParty }),
  z.object({ kind: z.literal('lift-lock'), item: z.string() }),
  z.object({ kind: z.literal('lift-exclusion'), item: z.string() }),

  // Only a result of version 2 has the kinds below.
  z.object({
    kind: z.literal('allow-instalments'),
    instalments: z.object({ count: z.int(), everyMonths: z.int(), interest: z.string() }),
  }),
  /** The `maxDeferred` of each of `payers` rises by the amount. */
  z.object({ kind: z.literal('raise-deferred'), payers: amountsByParty }),
  /** New agreed values for contested items. */
  z.object({ kind: z.literal('revalue'), values: listShape(z.object({ item: z.string(), value: amount })) }),
]);

/** A change of terms whose effect the certificate has checked on a division under the changed terms. */
export const remedySchema = z.object({
  change,
  /** The largest envy left afterwards; under `equitable`, the largest inequity. */
  largest: amount,
  meetsRequirement: z.boolean(),

  // Only under `entitled`.
  /** Whether the division that was tried is proven best under the changed terms. */
  proven: z.boolean().optional(),
  /** What the parties would still lack of their dues, in all. */
  short: amount.optional(),
  /** The items that the proposal sells at a loss, and that a party would keep instead. */
  kept: listShape(z.string()).optional(),
  /** With new agreed values: what each party would gain or lose, by their own figures. */
  gains: amountsByParty.optional(),
});

export type Remedy = z.infer<typeof remedySchema>;
export type Change = Remedy['change'];
export type Payers = z.infer<typeof amountsByParty>;
