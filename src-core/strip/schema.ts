import { z } from 'zod';
import { listShape } from '../text/shape.ts';

export const STRIP_GOALS = ['envy-free', 'equitable'] as const;

/** How much work an envy-free division may take before it is refused. */
export const EFFORTS = ['brief', 'long'] as const;
export type Effort = (typeof EFFORTS)[number];

const amount = z.string();

export const stripResultSchema = z.object({
  format: z.literal('evenhand-result'),
  version: z.literal(1),
  kind: z.literal('cake'),
  goal: z.enum(STRIP_GOALS),
  /** The envy, or under `equitable` the inequity, that the division was allowed. */
  epsilon: amount,
  /** From left to right. Each value is rounded to the nearest minor unit. */
  parties: listShape(z.object({ id: z.string(), from: z.number(), to: z.number(), value: amount })),
  /** The largest of each, rounded up. */
  envy: amount,
  inequity: amount,
});

// Shape alone, as for a case of items. Text in place of a number is what the app could not read as one.
const position = z.union([z.number(), z.string()]);

const segment = z.strictObject({ from: position, to: position, value: amount });

const party = z.strictObject({
  id: z.string(),
  name: z.string(),
  cap: amount.optional(),
  segments: listShape(segment),
});

export const stripCaseSchema = z.strictObject({
  format: z.literal('evenhand-case'),
  version: z.literal(1),
  kind: z.literal('cake'),
  title: z.string(),
  currency: z.string(),
  length: position,
  unit: z.string().optional(),
  parties: listShape(party),
  /** The goal and the tolerance last chosen in the app. */
  goal: z.enum(STRIP_GOALS).optional(),
  epsilon: amount.optional(),
  /** `terms` is the `stripDigest` when the result was made. Another digest means it is out of date. */
  proposal: z.strictObject({ result: stripResultSchema, terms: z.string() }).optional(),
});

export type StripCaseFile = z.infer<typeof stripCaseSchema>;
export type StripPartyEntry = z.infer<typeof party>;
export type SegmentEntry = z.infer<typeof segment>;
export type StripResult = z.infer<typeof stripResultSchema>;
