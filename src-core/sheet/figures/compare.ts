// What a returned sheet would change, for the mediator to see before accepting it.
import type { Fault } from '../../faults/fault.ts';
import { figureOf } from '../../items/case/compile-articles.ts';
import { tryCompile } from '../../items/case/compile.ts';
import { termsDigest } from '../../items/case/digest.ts';
import { LIMIT_KEYS, type LimitKey } from '../../items/case/limits.ts';
import type { ItemEntry, ItemsCaseFile } from '../../items/case/schema.ts';
import { positionsOf } from '../../items/edit/entries.ts';
import { farGap } from '../../items/edit/far-figures.ts';
import { changeFigures } from '../../items/edit/items.ts';
import { changeParty } from '../../items/edit/parties.ts';
import type { Amount } from '../../money/amount.ts';
import { amountIn } from '../../money/stored.ts';
import { partyIn } from './labels.ts';

/** Amounts are as a case stores them. Undefined is no figure, or no limit. */
interface Change {
  readonly was: string | undefined;
  readonly now: string | undefined;
  readonly isMuchChanged: boolean;
}

export interface ChangedItem extends Change {
  readonly id: string;
  readonly name: string;
  readonly isDebt: boolean;
  readonly key: 'values' | 'costs';
  /** The agreed value, or the agreed cost. */
  readonly agreed: string | undefined;
  /** By how much the new figure exceeds the agreed one, if it is far from it. */
  readonly farBy: Amount | undefined;
}

export interface ChangedLimit extends Change {
  readonly key: LimitKey;
}

export interface SheetChanges {
  readonly party: string;
  readonly limits: readonly ChangedLimit[];
  readonly figures: readonly ChangedItem[];
}

export interface Consequences {
  /** The proposal is up to date, and would no longer be. */
  readonly datesProposal: boolean;
  /** What would stand in the way of dividing a case that can be divided now. */
  readonly faults: readonly Fault[];
}

/** Empty if the two are the same amount, however they are spelt. */
function changeOf(was: string | undefined, now: string | undefined, currency: string): Change[] {
  const isSame = (amountIn(was, currency) ?? was) === (amountIn(now, currency) ?? now);
  return isSame ? [] : [{ was, now, isMuchChanged: farGap(was, now, currency) !== undefined }];
}

/** Each of a party's limits, values and costs that two states of a case have differently, in the case's order. */
export function compareFigures(before: ItemsCaseFile, after: ItemsCaseFile, party: string): SheetChanges {
  const { currency } = after;
  const [earlier, later] = [partyIn(before, party), partyIn(after, party)];
  const limits = LIMIT_KEYS.flatMap((key) =>
    changeOf(earlier[key], later[key], currency).map((change) => ({ ...change, key })),
  );
  const changesTo = (item: ItemEntry, key: ChangedItem['key'], agreed: string | undefined): ChangedItem[] => {
    const position = positionsOf(before.items).get(item.id);
    const was = position === undefined ? undefined : figureOf(before.items[position][key], party);
    return changeOf(was, figureOf(item[key], party), currency).map((change) => ({
      ...change,
      id: item.id,
      name: item.name,
      isDebt: item.type === 'liability',
      key,
      agreed,
      farBy: farGap(agreed, change.now, currency),
    }));
  };
  const figures = after.items.flatMap((item) => [
    ...changesTo(item, 'values', item.value),
    ...changesTo(item, 'costs', item.cost),
  ]);
  return { party, limits, figures };
}

/** Makes the listed changes and no others, so that what is accepted is what was shown. */
export function withSheetChanges(
  file: ItemsCaseFile,
  { party, limits, figures }: SheetChanges,
): ItemsCaseFile {
  const list = figures.map(({ id, key, now }) => ({ id, changes: { [key]: now } }));
  const newLimits = Object.fromEntries(limits.map(({ key, now }) => [key, now]));
  return changeParty(changeFigures(file, party, list), party, newLimits);
}

export function consequencesOf(before: ItemsCaseFile, after: ItemsCaseFile): Consequences {
  const { firm } = tryCompile(before);
  if (!firm) return { datesProposal: false, faults: [] };
  const changed = tryCompile(after);
  const terms = termsDigest(firm);
  const hasOtherTerms = !changed.firm || termsDigest(changed.firm) !== terms;
  return { datesProposal: before.proposal?.terms === terms && hasOtherTerms, faults: changed.faults };
}
