// What a case holds for its papers alone. None of it bears on a division.
import { z } from 'zod';
import { isDay } from '../../text/days.ts';
import { listShape, parseShape, recordShape } from '../../text/shape.ts';

const day = z.string().refine(isDay, 'it must be a day of the calendar, written like 2027-03-31');

export const firmShape = z.strictObject({
  /** Its legal name. */
  name: z.string().optional(),
  address: z.string().optional(),
});

export const datesShape = z.strictObject({
  dissolution: day.optional(),
  valuation: day.optional(),
  closing: day.optional(),
  /** By when creditors are to be asked to release the parties who do not take their debt. */
  release: day.optional(),
});

/** A program may hand over a case that was never parsed, and no paper may print 30 February as a day in March. */
export function checkDates(dates: DatesEntry | undefined): void {
  if (dates) parseShape(z.object({ dates: datesShape }), { dates });
}

const addedClause = z.strictObject({ id: z.string(), title: z.string(), text: z.string() });

/** How the mediator has changed the standard clauses. It can be carried to another case. */
export const wordingShape = z.strictObject({
  /** The ids of the clauses that are switched off. */
  off: listShape(z.string()).optional(),
  /** By the id of a provision. An empty text leaves the provision out. */
  reworded: recordShape(z.string()).optional(),
  added: listShape(addedClause).optional(),
});

export const agreementShape = wordingShape.extend({
  /** The place whose law governs it. */
  law: z.string().optional(),
  recordsKeeper: z.string().optional(),
  /** The mediator has lifted the mark "Draft, subject to contract". */
  final: z.boolean().optional(),
});

export type FirmEntry = z.infer<typeof firmShape>;
export type DatesEntry = z.infer<typeof datesShape>;
export type AddedClause = z.infer<typeof addedClause>;
export type Wording = z.infer<typeof wordingShape>;
export type AgreementEntry = z.infer<typeof agreementShape>;
