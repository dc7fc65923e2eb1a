// The table of terms: one row for each key of a case file. A key without a row does not compile.
// The digest, each audience's view, and the edits that touch every amount or every party, all go by it.
import type { GroupEntry, ItemEntry, ItemsCaseFile, PartyEntry } from './schema.ts';

/** What a file holds for a term of each kind. Parties and items are named by id. */
export interface TermValues {
  readonly text: string;
  readonly flag: boolean;
  readonly number: number;
  readonly amount: string;
  readonly 'amount-by-party': Record<string, string>;
  readonly range: { low: string; high: string };
  readonly party: string;
  readonly parties: string[];
  readonly item: string;
  readonly items: string[];
  /** Objects, or lists of them. */
  readonly nested: object;
}

export type TermKind = keyof TermValues;

export interface Term<Kind extends TermKind = TermKind> {
  readonly kind: Kind;
  /** The mediator sees everything. The `owner` is the party who has the key, or whose amount or rule it is. */
  readonly seenBy: 'all' | 'owner' | 'mediator';
  /** Whether changing it puts a proposal out of date. */
  readonly dates: boolean;
  /** The version of the case file that brought it in, if that is not the first. */
  readonly since?: 2;
}

type KindsFor<Value> = { [Kind in TermKind]: Value extends TermValues[Kind] ? Kind : never }[TermKind];

/** A term can have an owner only where its kind tells who that is. */
type Row<Kind extends TermKind, Ownable extends TermKind> = Term<Kind> &
  ({ readonly seenBy: 'all' | 'mediator' } | { readonly kind: Ownable });

type Table<Entry, Ownable extends TermKind, More = unknown> = {
  readonly [Key in keyof Entry]-?: Row<KindsFor<NonNullable<Entry[Key]>>, Ownable> & More;
};

// prettier-ignore
const CASE: Table<ItemsCaseFile, 'amount-by-party'> = {
  format:      { kind: 'text',            seenBy: 'all',      dates: false },
  version:     { kind: 'number',          seenBy: 'all',      dates: false },
  kind:        { kind: 'text',            seenBy: 'all',      dates: false },
  title:       { kind: 'text',            seenBy: 'all',      dates: false },
  currency:    { kind: 'text',            seenBy: 'all',      dates: true },
  payments:    { kind: 'flag',            seenBy: 'all',      dates: true },
  instalments: { kind: 'nested',          seenBy: 'all',      dates: true,  since: 2 },
  deficiency:  { kind: 'text',            seenBy: 'all',      dates: true,  since: 2 },
  parties:     { kind: 'nested',          seenBy: 'all',      dates: true },
  items:       { kind: 'nested',          seenBy: 'all',      dates: true },
  groups:      { kind: 'nested',          seenBy: 'all',      dates: true },
  goal:        { kind: 'text',            seenBy: 'all',      dates: false },
  defaults:    { kind: 'nested',          seenBy: 'all',      dates: false, since: 2 },
  firm:        { kind: 'nested',          seenBy: 'all',      dates: false, since: 2 },
  dates:       { kind: 'nested',          seenBy: 'all',      dates: false, since: 2 },
  agreement:   { kind: 'nested',          seenBy: 'all',      dates: false, since: 2 },
  // A result holds everyone's totals. Others see it only as `explain` tells it to them.
  proposal:    { kind: 'nested',          seenBy: 'mediator', dates: false },
  scenarios:   { kind: 'nested',          seenBy: 'mediator', dates: false },
  salt:        { kind: 'text',            seenBy: 'mediator', dates: false },
};

// prettier-ignore
const PARTY: Table<PartyEntry, TermKind> = {
  id:          { kind: 'text',            seenBy: 'all',      dates: true },
  name:        { kind: 'text',            seenBy: 'all',      dates: false },
  share:       { kind: 'text',            seenBy: 'all',      dates: true },
  capital:     { kind: 'amount',          seenBy: 'all',      dates: true },
  loan:        { kind: 'amount',          seenBy: 'all',      dates: true,  since: 2 },
  maxPayment:  { kind: 'amount',          seenBy: 'owner',    dates: true },
  maxDeferred: { kind: 'amount',          seenBy: 'owner',    dates: true,  since: 2 },
  beforeAdvice:{ kind: 'nested',          seenBy: 'owner',    dates: false, since: 2 },
  insolvent:   { kind: 'flag',            seenBy: 'all',      dates: true,  since: 2 },
  legalName:   { kind: 'text',            seenBy: 'all',      dates: false, since: 2 },
  address:     { kind: 'text',            seenBy: 'all',      dates: false, since: 2 },
  security:    { kind: 'text',            seenBy: 'all',      dates: false, since: 2 },
};

// prettier-ignore
const ITEM = {
  id:          { kind: 'text',            seenBy: 'all',      dates: true,  forCash: true },
  name:        { kind: 'text',            seenBy: 'all',      dates: false, forCash: true },
  type:        { kind: 'text',            seenBy: 'all',      dates: true,  forCash: true },
  value:       { kind: 'amount',          seenBy: 'all',      dates: true,  forCash: true },
  values:      { kind: 'amount-by-party', seenBy: 'owner',    dates: true,  forCash: false },
  cost:        { kind: 'amount',          seenBy: 'all',      dates: true,  forCash: false },
  costs:       { kind: 'amount-by-party', seenBy: 'owner',    dates: true,  forCash: false },
  lien:        { kind: 'amount',          seenBy: 'all',      dates: true,  forCash: false },
  lockedTo:    { kind: 'party',           seenBy: 'all',      dates: true,  forCash: false },
  notFor:      { kind: 'parties',         seenBy: 'all',      dates: true,  forCash: false },
  salePrice:   { kind: 'amount',          seenBy: 'all',      dates: true,  forCash: false },
  payOff:      { kind: 'text',            seenBy: 'all',      dates: true,  forCash: false, since: 2 },
  goesWith:    { kind: 'item',            seenBy: 'all',      dates: true,  forCash: true,  since: 2 },
  sharedBy:    { kind: 'parties',         seenBy: 'all',      dates: true,  forCash: true,  since: 2 },
  range:       { kind: 'range',           seenBy: 'all',      dates: false, forCash: true,  since: 2 },
  note:        { kind: 'text',            seenBy: 'mediator', dates: false, forCash: true },
  creditor:    { kind: 'text',            seenBy: 'all',      dates: false, forCash: true,  since: 2 },
  reference:   { kind: 'text',            seenBy: 'all',      dates: false, forCash: true,  since: 2 },
  valueSource: { kind: 'text',            seenBy: 'all',      dates: false, forCash: true,  since: 2 },
  consent:     { kind: 'text',            seenBy: 'all',      dates: false, forCash: true,  since: 2 },
} as const satisfies Table<ItemEntry, 'amount-by-party', { readonly forCash: boolean }>;

// A group that binds only some parties is theirs as a whole, and others see none of its keys.
// prettier-ignore
const GROUP: Table<GroupEntry, 'amount-by-party' | 'parties'> = {
  id:          { kind: 'text',            seenBy: 'all',      dates: false },
  name:        { kind: 'text',            seenBy: 'all',      dates: false },
  rule:        { kind: 'text',            seenBy: 'all',      dates: true },
  items:       { kind: 'items',           seenBy: 'all',      dates: true },
  parties:     { kind: 'parties',         seenBy: 'owner',    dates: true },
  amount:      { kind: 'amount',          seenBy: 'all',      dates: true },
  count:       { kind: 'number',          seenBy: 'all',      dates: true },
};

export const TERMS = { case: CASE, parties: PARTY, items: ITEM, groups: GROUP } as const;

/** Where a term stands: on the case itself, or on an entry of one of its lists. */
export type Level = keyof typeof TERMS;

/** Undefined for a key that no such entry has. */
export function termAt(level: Level, key: string): Term | undefined {
  const table: Partial<Record<string, Term>> = TERMS[level];
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** The keys of an item whose rows pass a test. */
export function itemKeys(test: (term: Term) => boolean): (keyof ItemEntry)[] {
  const keys = Object.keys(ITEM) as (keyof ItemEntry)[];
  return keys.filter((key) => test(ITEM[key]));
}

type NotForCash = {
  [Key in keyof typeof ITEM]: (typeof ITEM)[Key]['forCash'] extends false ? Key : never;
}[keyof typeof ITEM];

export const NOT_FOR_CASH = (Object.keys(ITEM) as (keyof ItemEntry)[]).filter(
  (key): key is NotForCash => !ITEM[key].forCash,
);
