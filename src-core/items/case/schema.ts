import { z } from 'zod';
import { listShape, recordShape } from '../../text/shape.ts';
import { agreementShape, datesShape, firmShape } from './agreement-schema.ts';
import { GOALS } from './goals.ts';
import { resultSchema } from './result-schema.ts';

// The schema holds the shape alone. An unfinished case, with a typo in an amount or a figure missing,
// fits it, so the app can store what was typed; `compileCase` decides whether a case can be divided.
const amount = z.string();
const amountByParty = recordShape(amount);

const party = z.strictObject({
  id: z.string(),
  name: z.string(),
  share: z.string().optional(),
  capital: amount.optional(),
  loan: amount.optional(),
  maxPayment: amount.optional(),
  maxDeferred: amount.optional(),
  /** For each limit that advice set and the party has not yet agreed to: what they had given, or null for none. */
  beforeAdvice: z
    .strictObject({ maxPayment: amount.nullable().optional(), maxDeferred: amount.nullable().optional() })
    .optional(),
  insolvent: z.boolean().optional(),
  legalName: z.string().optional(),
  address: z.string().optional(),
  /** What the party gives as security for their instalments. */
  security: z.string().optional(),
});

const item = z.strictObject({
  id: z.string(),
  name: z.string(),
  type: z.enum(['asset', 'liability', 'cash']).optional(),
  value: amount.optional(),
  values: amountByParty.optional(),
  cost: amount.optional(),
  costs: amountByParty.optional(),
  lien: amount.optional(),
  lockedTo: z.string().optional(),
  notFor: listShape(z.string()).optional(),
  salePrice: amount.optional(),
  payOff: z.enum(['must', 'may']).optional(),
  goesWith: z.string().optional(),
  sharedBy: listShape(z.string()).optional(),
  range: z.strictObject({ low: amount, high: amount }).optional(),
  note: z.string().optional(),
  /** To whom a debt, or an asset's lien, is owed. */
  creditor: z.string().optional(),
  /** A title number, a registration or an account number. */
  reference: z.string().optional(),
  /** Where the agreed value comes from. */
  valueSource: z.string().optional(),
  /** Whose consent it needs before it can change hands. */
  consent: z.string().optional(),
});

const group = z.strictObject({
  id: z.string(),
  name: z.string(),
  rule: z.enum(['cap', 'best', 'together', 'overhead']),
  items: listShape(z.string()),
  parties: listShape(z.string()).optional(),
  amount: amount.optional(),
  count: z.number().optional(),
});

const instalments = z.strictObject({
  count: z.number(),
  everyMonths: z.number(),
  /** Per cent a year. */
  interest: z.string().optional(),
});

export const OCCASIONS = ['separation', 'retirement', 'liquidation'] as const;
export type Occasion = (typeof OCCASIONS)[number];

/** What is happening to the firm. The app sets the fates of new items by it; a division takes no notice. */
const defaults = z.strictObject({
  occasion: z.enum(OCCASIONS),
  /** The party who leaves, in a retirement. */
  leaver: z.string().optional(),
  /** The items whose fate was set by hand. */
  chosen: listShape(z.string()).optional(),
});

const savedProposal = z.strictObject({
  result: resultSchema,
  /** The `termsDigest` of the case when the result was made. Another digest means it is out of date. */
  terms: z.string(),
  /** It was set by hand under `entitled`, but its cash follows the dues and was not typed. */
  cashAtDues: z.boolean().optional(),
});

const scenario = savedProposal.extend({
  id: z.string(),
  name: z.string(),
  /** It was kept unasked, and may be a trial that the parties were never meant to see. */
  mediatorOnly: z.boolean().optional(),
  /** The party who made it alone at the screen. They see it too, until the mediator has noted it. */
  triedBy: z.string().optional(),
});

export const itemsCaseSchema = z.strictObject({
  format: z.literal('evenhand-case'),
  version: z.literal([1, 2]),
  kind: z.literal('items'),
  title: z.string(),
  currency: z.string(),
  payments: z.boolean().optional(),
  instalments: instalments.optional(),
  deficiency: z.enum(['shares', 'capital']).optional(),
  parties: listShape(party),
  items: listShape(item),
  groups: listShape(group).optional(),
  /** The goal last chosen in the app. */
  goal: z.enum(GOALS).optional(),
  defaults: defaults.optional(),
  firm: firmShape.optional(),
  dates: datesShape.optional(),
  agreement: agreementShape.optional(),
  proposal: savedProposal.optional(),
  scenarios: listShape(scenario).optional(),
  /** A secret mixed into the reports' fingerprint, so that nobody can test a guessed figure against it. */
  salt: z.string().optional(),
});

export type ItemsCaseFile = z.infer<typeof itemsCaseSchema>;
export type PartyEntry = z.infer<typeof party>;
export type ItemEntry = z.infer<typeof item>;
export type GroupEntry = z.infer<typeof group>;
export type InstalmentsEntry = z.infer<typeof instalments>;
export type SavedProposal = z.infer<typeof savedProposal>;
export type Scenario = z.infer<typeof scenario>;
