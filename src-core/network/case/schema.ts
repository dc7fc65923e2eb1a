import { z } from 'zod';
import { listShape } from '../../text/shape.ts';

export const MEASURES = ['cut', 'density'] as const;
export type NetworkMeasure = (typeof MEASURES)[number];

export const NOTATIONS = ['edge-list', 'metis', 'matrix-market'] as const;
export type Notation = (typeof NOTATIONS)[number];

export const networkResultSchema = z.object({
  format: z.literal('evenhand-result'),
  version: z.literal(1),
  kind: z.literal('graph'),
  measure: z.enum(MEASURES),
  parts: listShape(z.object({ vertices: listShape(z.string()), size: z.int(), value: z.number() })),
  /** The greatest value less the least. */
  gap: z.number(),
  /** The gap that the paper guarantees. */
  bound: z.number(),
  edgesCut: z.int(),
});

export const networkCaseSchema = z.strictObject({
  format: z.literal('evenhand-case'),
  version: z.literal(1),
  kind: z.literal('graph'),
  title: z.string(),
  /** The network as its file or its author wrote it, in `notation`. One string is cheap to store and undo. */
  edges: z.string(),
  notation: z.enum(NOTATIONS),
  /** Text in place of a number is what the app could not read as one. */
  parts: z.union([z.number(), z.string()]),
  measure: z.enum(MEASURES),
  /** `terms` is the `networkDigest` when the result was made. Another digest means it is out of date. */
  proposal: z.strictObject({ result: networkResultSchema, terms: z.string() }).optional(),
});

export type NetworkCaseFile = z.infer<typeof networkCaseSchema>;
export type NetworkResult = z.infer<typeof networkResultSchema>;
