import loadHighs from 'highs';
import { range } from '../../src-core/basics/numbers.ts';
import { itemsOf, literalLot, toggled } from '../support/definitions.ts';
import { literalPool } from '../support/dues.ts';

const highs = await loadHighs();

/** The worth of a party's bundle and stakes after at most 0, 1, 2 and 3 edits, at its most (`pick` = Math.max) or least. */
export function extremes(firm, judge, holder, holders, pick, removalsOnly = false) {
  let bundles = [itemsOf(holders, holder)];
  return range(removalsOnly ? 2 : 4).map(() => {
    const extreme = pick(...bundles.map((bundle) => literalLot(judge, holder, bundle)));
    const edited = bundles.flatMap((bundle) =>
      (removalsOnly ? bundle : range(firm.items.length)).map((item) => toggled(bundle, item)),
    );
    bundles = [
      ...new Map([...bundles, ...edited].map((bundle) => [bundle.toSorted().join(), bundle])).values(),
    ];
    return extreme;
  });
}

/**
 * The best first criterion that real-valued cash can reach for a placement, by HiGHS on the definitions.
 * Returns `[unmet, largest envy or negated worst standing]`.
 */
export function bestCashLosses(firm, holders, goal) {
  const { parties } = firm;
  const mean = parties.reduce((total, party) => total + party.share, 0) / parties.length;
  const lot = (judge, holder) =>
    literalLot(parties[judge], holder, itemsOf(holders, holder)) - parties[holder].capital;
  const criterion = [];
  const requirement = [];
  for (const [i, party] of parties.entries()) {
    if (goal === 'equitable') criterion.push(`- c${i} - ${party.share / mean} loss <= ${lot(i, i)}`);
    for (const [j, other] of parties.entries()) {
      if (i === j) continue;
      const judge = goal === 'equitable' ? j : i;
      const [mine, theirs] = [party, other].map(({ share }) => (2 * share) / (party.share + other.share));
      const gap = `${mine} c${j} - ${theirs} c${i}`;
      if (goal !== 'equitable') criterion.push(`${gap} - loss <= ${theirs * lot(i, i) - mine * lot(i, j)}`);
      const most = extremes(firm, party, i, holders, Math.max, goal === 'efficient');
      const least = extremes(firm, parties[judge], j, holders, Math.min, goal === 'efficient');
      const rooms = most.map(
        (own, edits) => theirs * (own - party.capital) - mine * (least.at(-1 - edits) - other.capital),
      );
      requirement.push(`${gap} <= ${Math.max(...rooms)}`);
    }
  }
  const pool = `${parties.map((_, i) => `c${i}`).join(' + ')} = ${literalPool(firm, holders)}`;
  const bounds = parties.map(({ leastCash }, i) =>
    leastCash === -Infinity ? `c${i} free` : `c${i} >= ${leastCash}`,
  );
  const solve = (rows) =>
    highs.solve(
      [
        'Minimize',
        'loss',
        'Subject To',
        pool,
        ...rows,
        'Bounds',
        ...bounds,
        goal === 'equitable' ? 'loss free' : '',
        'End',
      ].join('\n'),
    );
  const strict = solve([...criterion, ...requirement]);
  return strict.Status === 'Optimal' ? [0, strict.ObjectiveValue] : [1, solve(criterion).ObjectiveValue];
}
