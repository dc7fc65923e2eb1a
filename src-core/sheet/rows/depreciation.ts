import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { splitAmount } from '../../money/split.ts';
import { highest } from '../columns/column.ts';
import type { SheetChoices } from '../model/choices.ts';
import { listed, quoted, rowAnswer, type Findings } from '../model/findings.ts';
import type { Answer } from '../model/preview.ts';
import { without } from '../words/match.ts';
import { ACCUMULATED, ALLOWANCE, DEPRECIATION, NOT_DEPRECIATED, RECEIVABLE } from '../words/rows.ts';
import { isFiller } from '../words/sections.ts';
import { placeOf, type Line } from './lines.ts';

/** How many rows up an asset is looked for. */
const REACH = 500;

const worthOf = (assets: readonly Line[]): Amount => sum(assets.map(({ value }) => value ?? 0));
const isAsset = (line: Line): boolean => line.kind === 'asset' && (line.value ?? 0) > 0;

function stemsOf(label: string): string[] {
  return label
    .split(' ')
    .filter((word) => word.length > 2)
    .map((word) => word.replace(/s$/, ''));
}

/** The assets that a row such as "Depreciation on vans" names, of those that could bear it. */
function namedAssets(line: Line, near: readonly Line[]): Line[] {
  const stems = stemsOf(without(without(line.label, DEPRECIATION), ACCUMULATED)).filter(
    (stem) => !isFiller(stem),
  );
  if (stems.length === 0) return [];
  const named = near.filter((asset) => stems.every((stem) => stemsOf(asset.label).includes(stem)));
  return highest(named, ({ label }) => Number(stemsOf(label).length === stems.length));
}

/** The assets between the row and the heading, total or depreciation above it. */
function runAbove(above: readonly Line[]): Line[] {
  const last = above.findLastIndex(isAsset);
  const start = above.findLastIndex(
    (line, at) => at < last && (line.isHeading || line.kind === 'total' || line.kind === 'depreciation'),
  );
  return above.slice(start + 1).filter(isAsset);
}

/** Where accounts are sorted by name, depreciation comes first under its heading. */
function runBelow(below: readonly Line[]): Line[] {
  const end = below.findIndex((line) => line.kind !== 'asset');
  return below.slice(0, end < 0 ? undefined : end).filter(isAsset);
}

function likelyAssets(lines: readonly Line[], at: number, amount: Amount): Line[] {
  const [line, next] = [lines[at], lines.at(at + 1)];
  const above = lines.slice(Math.max(0, at - REACH), at);
  const run = above.at(-1)?.isHeading ? runBelow(lines.slice(at + 1, at + REACH)) : runAbove(above);
  if (ALLOWANCE.test(line.label)) {
    const isReceivable = (asset: Line): boolean => isAsset(asset) && RECEIVABLE.test(asset.label);
    const owing = /obsole/.test(line.label) ? [] : [run, above].map((rows) => rows.filter(isReceivable));
    return owing.find((rows) => rows.length > 0) ?? run.slice(-1);
  }
  const wearing = run.filter(({ label }) => !NOT_DEPRECIATED.test(label) && !RECEIVABLE.test(label));
  // A row in the middle of a list belongs to the asset just above it; one at the end, to them all.
  const isMidList =
    next?.kind === 'asset' && !next.followsGap && next.depth >= line.depth && lines[at - 1]?.kind === 'asset';
  const options = [
    namedAssets(line, run),
    namedAssets(line, lines.slice(Math.max(0, at - REACH), at + REACH).filter(isAsset)),
    isMidList ? wearing.slice(-1) : [],
    wearing,
  ];
  return options.find((assets) => assets.length > 0 && worthOf(assets) >= amount) ?? wearing;
}

/** Takes each row of depreciation or allowance off the assets it belongs to, in proportion if there are several. */
export function applyDepreciation(
  lines: readonly Line[],
  choices: SheetChoices,
  money: (amount: Amount) => string,
  findings: Findings,
): void {
  lines.forEach((line, at) => {
    if (line.kind !== 'depreciation') return;
    const amount = Math.abs(line.value ?? 0);
    line.reason = 'depreciation of nothing';
    if (amount === 0) return;
    const chosen = choices.lowers?.[line.key];
    const assets = chosen
      ? lines.filter((asset) => chosen.includes(asset.key) && isAsset(asset))
      : likelyAssets(lines, at, amount);
    const names = listed(assets.map(({ name }) => quoted(name)));
    line.lowers = assets.map(({ key }) => key);
    if (worthOf(assets) < amount) {
      line.reason = '';
      const able = lines
        .slice(Math.max(0, at - REACH), at + REACH)
        .filter((asset) => isAsset(asset) && worthOf([asset]) >= amount)
        .slice(0, 5);
      findings.ask(
        `${placeOf(line)}: ${assets.length > 0 ? `it is more than the value of ${names}` : 'no asset was found for it to lower'}.`,
        [
          ...able.map(({ key, name }): Answer => ({
            label: `It lowers ${quoted(name)}`,
            choices: { lowers: { [line.key]: [key] } },
            settings: [{ choice: 'lowers', key: line.key, lowered: key }],
          })),
          rowAnswer([line.key], 'skip'),
        ],
        { row: line.key },
      );
      return;
    }
    splitAmount(
      amount,
      assets.map(({ value }) => value ?? 0),
    ).forEach((part, index) => {
      const asset = assets[index];
      asset.value = (asset.value ?? 0) - part;
      asset.reason = `${asset.reason ? `${asset.reason}; ` : ''}lowered by ${money(part)} (row ${line.key})`;
    });
    line.reason = `lowers ${names}${assets.length > 1 ? ', pro rata' : ''}`;
    if (!chosen)
      findings.note(`${placeOf(line)} ${line.reason}, by ${money(amount)}.`, {
        choice: 'lowers',
        key: line.key,
      });
  });
}
