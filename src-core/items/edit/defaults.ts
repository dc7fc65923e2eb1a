// What is happening to the firm gives each item a fate, and the case a goal, until the mediator chooses one.
import { figureOf } from '../case/compile-articles.ts';
import type { Goal } from '../case/goals.ts';
import type { ItemEntry, ItemsCaseFile, Occasion } from '../case/schema.ts';
import { defaultFates } from './default-fates.ts';
import { assign, positionsOf } from './entries.ts';
import { FATE_KEYS, NO_FATE, type FateTerms } from './fate.ts';

function hasTerms(item: ItemEntry, terms: FateTerms): boolean {
  return FATE_KEYS.every(
    (key) => item[key] === terms[key] || JSON.stringify(item[key]) === JSON.stringify(terms[key]),
  );
}

/**
 * Tells whether an item's fate is the default's doing. One that differs from its default counts as chosen even
 * if it is not listed so, since a file can be edited by other means.
 */
export function followsDefault(file: ItemsCaseFile): (item: ItemEntry) => boolean {
  if (!file.defaults) return () => false;
  const chosen = new Set(file.defaults.chosen);
  const open = file.items.filter(({ id, goesWith }) => !chosen.has(id) && goesWith === undefined);
  const fates = defaultFates(file, open);
  return (item) => {
    const terms = fates.get(item.id);
    return terms !== undefined && hasTerms(item, terms);
  };
}

/** Dues need an agreed value for every item, so a case that does without one starts on least envy. */
function startingGoal({ items, parties }: ItemsCaseFile): Goal {
  const restsOnOwnFigures = ({ value, values }: ItemEntry): boolean =>
    value === undefined &&
    values !== undefined &&
    parties.every(({ id }) => figureOf(values, id) !== undefined);
  return items.some(restsOnOwnFigures) ? 'envy-free' : 'entitled';
}

function withDefaultFates(file: ItemsCaseFile, open: readonly ItemEntry[]): ItemsCaseFile {
  const fates = defaultFates(file, open);
  const items = file.items.map((item) => {
    const terms = fates.get(item.id);
    if (!terms || hasTerms(item, terms)) return item;
    const changed = { ...item };
    assign(changed, { ...NO_FATE, ...terms });
    return changed;
  });
  return items.every((item, at) => item === file.items[at]) ? file : { ...file, items };
}

/**
 * Completes an edit: new items get their default fate, and those that had it keep up with the figures.
 * So does the goal, until there is a proposal.
 */
export function withDefaults(before: ItemsCaseFile, after: ItemsCaseFile): ItemsCaseFile {
  if (after === before || !after.defaults) return after;
  const [hadDefault, positions] = [followsDefault(before), positionsOf(before.items)];
  const chosen = new Set(after.defaults.chosen);
  const open = after.items.filter((item) => {
    const position = positions.get(item.id);
    if (chosen.has(item.id)) return false;
    return position === undefined ? hasTerms(item, {}) : hadDefault(before.items[position]);
  });
  const file = withDefaultFates(after, open);
  const goal = !file.proposal && file.goal === startingGoal(before) ? startingGoal(file) : file.goal;
  return goal === file.goal ? file : { ...file, goal };
}

/** Puts a blank or imported case on the terms of a settlement. In a retirement the first party leaves, unless told. */
export function startedFor(
  file: ItemsCaseFile,
  occasion: Occasion,
  leaver = file.parties.at(0)?.id,
): ItemsCaseFile {
  const started: ItemsCaseFile = {
    ...file,
    version: 2,
    goal: startingGoal(file),
    payments: true,
    defaults: { occasion, ...(occasion === 'retirement' && leaver !== undefined && { leaver }) },
  };
  const open = file.items.filter((item) => hasTerms(item, {}));
  return withDefaultFates(started, open);
}

export function withLeaver(file: ItemsCaseFile, leaver: string): ItemsCaseFile {
  return file.defaults ? { ...file, defaults: { ...file.defaults, leaver } } : file;
}
