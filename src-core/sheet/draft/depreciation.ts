// Takes each row of depreciation or allowance off the assets that it belongs to.
import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { splitAmount } from '../../money/split.ts';
import type { Account } from '../accounts/account.ts';
import { holds } from '../accounts/sides.ts';
import type { Reading } from '../certificate/reading.ts';
import type { Money } from '../certificate/statement.ts';
import { highest } from '../columns/column.ts';
import type { Entry } from '../lines/entries.ts';
import type { SheetChoices } from '../model/choices.ts';
import { without } from '../words/match.ts';
import { ACCUMULATED, ALLOWANCE, DEPRECIATION, NOT_DEPRECIATED, RECEIVABLE } from '../words/rows.ts';
import { isFiller } from '../words/sections.ts';
import { isSignProven, isWriteDown, worthOf, type Item } from './items.ts';

/** How many rows away an asset is looked for. */
const REACH = 500;

export interface WriteDown {
  readonly entry: Entry;
  readonly amount: Amount;
  readonly lowered: readonly Entry[];
  /** Those assets are worth less than it, so nothing was taken off. */
  readonly isTooLarge: boolean;
}

/** The assets that can still be lowered, with what is left of each. */
type Bearers = ReadonlyMap<Entry, Amount>;

function stemsOf(label: string): string[] {
  const words = label.split(' ').filter((word) => word.length > 2 && !isFiller(word));
  return words.map((word) => word.replace(/e?s$/, ''));
}

/** "Bldg" is short for "building": it starts alike, and has some of its letters in their order. */
function isShortFor(short: string, word: string): boolean {
  let found = 0;
  for (const letter of word) if (letter === short[found]) found++;
  return short[0] === word[0] && found === short.length;
}

/** The one asset whose name, word by word, is cut short in a subject such as "fact bldg" or "p and m". */
function abbreviatedAsset(subject: string, near: readonly Entry[]): Entry[] {
  const wordsOf = (label: string): string[] =>
    label.split(' ').filter((word) => !/^(and|of|on|)$/.test(word));
  const shorts = wordsOf(subject);
  if (shorts.length < 2 && (shorts.at(0) ?? '').length < 3) return [];
  const matching = near.filter(({ label }) => {
    if (!label.startsWith(shorts[0][0])) return false;
    const words = wordsOf(label);
    return words.length === shorts.length && shorts.every((short, at) => isShortFor(short, words[at]));
  });
  return matching.length === 1 ? matching : [];
}

/** The assets that a row such as "Depreciation on vans" names. */
function namedAssets({ label }: Entry, near: readonly Entry[]): Entry[] {
  const subject = without(without(label, DEPRECIATION), ACCUMULATED);
  const stems = stemsOf(subject);
  const isNamed = (asset: Entry): boolean =>
    stems.every((stem) => asset.label.includes(stem) && stemsOf(asset.label).includes(stem));
  const named = stems.length > 0 ? near.filter(isNamed) : [];
  if (named.length === 0) return abbreviatedAsset(subject, near);
  return highest(named, (asset) => Number(stemsOf(asset.label).length === stems.length));
}

/** In the French chart and its kin, 28182 writes down 2182. From the closest match to the loosest. */
function numberedAssets({ entry, numberedAs }: Account, near: readonly Entry[]): Entry[][] {
  if (numberedAs !== 'write-down' || !/^\d[89]/.test(entry.code)) return [];
  const code = entry.code[0] + entry.code.slice(2);
  return [5, 4, 3, 2, 1].map((digits) =>
    near.filter((asset) => asset.code.startsWith(code.slice(0, digits))),
  );
}

/** The assets between the row and the heading, total or depreciation above it; or below it, if it comes first. */
function runBeside(entry: Entry, bearers: Bearers, { entries, tree, captions }: Reading): Entry[] {
  const endsRun = (other: Entry): boolean =>
    other.layout !== entry.layout ||
    captions.get(other) === 'heading' ||
    other.words.isWriteDown ||
    tree.nodes.get(other)?.sum !== undefined;
  const previous = entries[entry.at - 1] as Entry | undefined;
  const comesFirst =
    previous && (captions.get(previous) === 'heading' || tree.nodes.get(previous)?.sum?.place === 'above');
  const rows = comesFirst
    ? entries.slice(entry.at + 1, entry.at + REACH)
    : entries.slice(Math.max(0, entry.at - REACH), entry.at).reverse();
  const start = comesFirst ? 0 : rows.findIndex((row) => bearers.has(row));
  const end = rows.findIndex((row, at) => at > start && endsRun(row));
  const run = rows.slice(0, end < 0 ? undefined : end).filter((row) => bearers.has(row));
  return comesFirst ? run : run.reverse();
}

function bearersNear(entry: Entry, bearers: Bearers): Entry[] {
  return [...bearers.keys()].filter(({ at }) => Math.abs(at - entry.at) <= REACH);
}

/** Those that name their asset come first, so that it still has the value to bear them. */
function inTurn(writeDowns: readonly Account[], bearers: Bearers): Account[] {
  const named = new Set(
    writeDowns.filter(({ entry }) => namedAssets(entry, bearersNear(entry, bearers)).length > 0),
  );
  return [...named, ...writeDowns.filter((account) => !named.has(account))];
}

/** Sets of assets that the row may belong to, the likeliest first. */
function optionsFor(account: Account, bearers: Bearers, reading: Reading): Entry[][] {
  const { entry, path } = account;
  const near = bearersNear(entry, bearers);
  const run = runBeside(entry, bearers, reading);
  const isAllowance = ALLOWANCE.test(entry.label);
  const suits = ({ label }: Entry): boolean =>
    isAllowance
      ? RECEIVABLE.test(label) && !entry.label.includes('obsole')
      : !NOT_DEPRECIATED.test(label) && !RECEIVABLE.test(label);
  const fitting = run.filter(suits);
  const around = [...path.toReversed().map((group) => near.filter((asset) => holds(group, asset))), near];
  const wider = isSignProven(account, reading) ? [...around.map((assets) => assets.filter(suits)), near] : [];
  if (isAllowance)
    return [
      ...numberedAssets(account, near),
      fitting,
      near.filter((each) => each.at < entry.at && suits(each)),
      run.slice(-1),
      ...wider,
    ];

  // A row in the middle of a list belongs to the asset just above it; one at the end, to them all.
  const [previous, next] = [reading.entries[entry.at - 1], reading.entries.at(entry.at + 1)];
  const isMidList =
    next && bearers.has(next) && !next.followsGap && next.depth >= entry.depth && bearers.has(previous);
  const named = [namedAssets(entry, run), namedAssets(entry, near)];
  // Under a heading of its own, it is no nearer to the assets just above than to the others.
  const standsApart = path.some((group) => !near.some((asset) => holds(group, asset)));
  const byPlace = standsApart ? [...wider, fitting] : [isMidList ? fitting.slice(-1) : [], fitting, ...wider];
  return [...numberedAssets(account, near), ...named, ...byPlace];
}

/** Where several assets share a write-down, each bears it in proportion to its value. */
export function depreciate(
  items: readonly Item[],
  reading: Reading,
  { lowers = {} }: SheetChoices,
  money: Money,
): { items: Item[]; writeDowns: WriteDown[] } {
  const left = new Map(
    items.flatMap(({ kind, value, account }) =>
      kind === 'asset' && value !== null && value > 0 ? [[account.entry, value] as const] : [],
    ),
  );
  const reasons = new Map<Entry, string[]>();
  const worthLeft = (assets: readonly Entry[]): Amount[] => assets.map((asset) => left.get(asset) ?? 0);

  const writeDowns = inTurn(reading.accounts.filter(isWriteDown), left).map((account): WriteDown => {
    const { entry } = account;
    const amount = Math.abs(worthOf(account));
    if (amount === 0) return { entry, amount, lowered: [], isTooLarge: false };
    const chosen = lowers[entry.key] as readonly string[] | undefined;
    const options = chosen
      ? [[...left.keys()].filter(({ key }) => chosen.includes(key))]
      : optionsFor(account, left, reading);
    const able = options.find((assets) => sum(worthLeft(assets)) >= amount);
    if (!able)
      return {
        entry,
        amount,
        lowered: options.findLast((assets) => assets.length > 0) ?? [],
        isTooLarge: true,
      };

    const lowered = able.filter((asset) => left.get(asset));
    splitAmount(amount, worthLeft(lowered)).forEach((part, at) => {
      const asset = lowered[at];
      left.set(asset, (left.get(asset) ?? 0) - part);
      reasons.set(asset, [...(reasons.get(asset) ?? []), `lowered by ${money(part)} (row ${entry.key})`]);
    });
    return { entry, amount, lowered, isTooLarge: false };
  });

  const lower = (item: Item): Item => {
    const { entry } = item.account;
    const own = reasons.get(entry);
    return own
      ? { ...item, value: left.get(entry) ?? 0, reason: [item.reason, ...own].filter(Boolean).join('; ') }
      : item;
  };
  return { items: items.map(lower), writeDowns: writeDowns.sort((a, b) => a.entry.at - b.entry.at) };
}
