// Search, then certify: several trees of sums are tried, and the one that the sheet's arithmetic bears out is kept.
import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { booksOf, type Books } from '../accounts/accounts.ts';
import { balanceIn } from '../accounts/balance.ts';
import type { Entry } from '../lines/entries.ts';
import type { Balance } from '../model/preview.ts';
import { declaredSums } from '../sums/declared.ts';
import { slackFor } from '../sums/rounding.ts';
import type { SumTree } from '../sums/sum.ts';
import { treeOf, type Plan } from '../sums/tree.ts';
import { checksOf, type Check } from './checks.ts';

/** One way to read the rows, with what the sheet says to it. */
export interface Reading extends Books {
  readonly entries: readonly Entry[];
  readonly tree: SumTree;
  readonly checks: readonly Check[];
  readonly balance: Balance | null;
}

/** Tried in this order, when the usual plan leaves the sheet unproven. */
const OTHER_PLANS: readonly Omit<Plan, 'parentsFirst'>[] = [
  { trusts: 'declared', hasStandIns: false },
  { trusts: 'suspects', hasStandIns: false },
  { trusts: 'sure', hasStandIns: true },
  { trusts: 'suspects', hasStandIns: true },
];

/** A sheet of more rows gets only the first of those, which finds no sums by chance. The others take too long. */
const LONG_SHEET = 1_500;

export function contradictionsIn({ checks, balance }: Reading): number {
  return checks.filter(({ agrees }) => !agrees).length + Number(balance?.agrees === false);
}

function isBalanced({ balance, sides }: Reading): boolean {
  return balance?.agrees ?? sides !== undefined;
}

function evidenceIn({ nodes }: SumTree): number {
  return sum([...nodes.values()].map((node) => (node.sum?.holds ? node.sum.evidence : 0)));
}

/** Compares by the first score that differs. */
function isBetter(scoresOf: (reading: Reading) => number[], reading: Reading, rival: Reading): boolean {
  const [own, other] = [scoresOf(reading), scoresOf(rival)];
  const decisive = own.findIndex((score, at) => score !== other[at]);
  return decisive >= 0 && own[decisive] > other[decisive];
}

function byFit(reading: Reading): number[] {
  return [-contradictionsIn(reading), Number(isBalanced(reading)), evidenceIn(reading.tree)];
}

/** Another plan must prove more. That it leaves less to contradict it is not enough. */
function byProof(reading: Reading): number[] {
  const proven = [...reading.tree.nodes.values()].filter((node) => node.sum?.isDeclared && node.sum.holds);
  return [Number(isBalanced(reading)), proven.length];
}

function mayDiffer(
  { trusts, hasStandIns }: Omit<Plan, 'parentsFirst'>,
  { nodes, suspects }: SumTree,
): boolean {
  const sums = [...nodes.values()].flatMap((node) => node.sum ?? []);
  if (hasStandIns && sums.every(({ holds }) => holds)) return false;
  if (trusts === 'declared') return sums.some(({ isDeclared }) => !isDeclared);
  return trusts === 'sure' || suspects.length > 0;
}

function sumsIn({ nodes }: SumTree): string {
  return [...nodes.values()].map(({ entry, first, last }) => `${entry.at}:${first}-${last}`).join();
}

/** `wholeUnit` is what 1 in the sheet comes to in minor units. */
export function bestReading(
  entries: readonly Entry[],
  parties: readonly string[],
  wholeUnit: Amount,
): Reading {
  const setting = { entries, declared: declaredSums(entries), slack: slackFor(entries, wholeUnit) };
  const known = new Map<string, Reading>();
  const read = (plan: Plan): Reading => {
    const tree = treeOf(setting, plan);
    const key = `${sumsIn(tree)} ${plan.hasStandIns}`;
    const earlier = known.get(key);
    if (earlier) return earlier;
    const books = booksOf(entries, tree, parties, setting.slack);
    const proof = {
      checks: checksOf(tree, books, setting.slack),
      balance: balanceIn(books.accounts, setting.slack),
    };
    const reading = { ...books, ...proof, entries, tree };
    known.set(key, reading);
    return reading;
  };
  const readEitherWay = (plan: Omit<Plan, 'parentsFirst'>): Reading => {
    const [totalsFirst, parentsFirst] = [false, true].map((first) => read({ ...plan, parentsFirst: first }));
    return isBetter(byFit, parentsFirst, totalsFirst) ? parentsFirst : totalsFirst;
  };

  let best = readEitherWay({ trusts: 'sure', hasStandIns: false });
  for (const plan of entries.length > LONG_SHEET ? OTHER_PLANS.slice(0, 1) : OTHER_PLANS) {
    if (contradictionsIn(best) === 0 && isBalanced(best)) break;
    if (!mayDiffer(plan, best.tree)) continue;
    const other = readEitherWay(plan);
    if (isBetter(byProof, other, best)) best = other;
  }
  return best;
}
