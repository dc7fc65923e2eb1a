import { sum } from '../../../src-core/basics/numbers.ts';
import { SOLD } from '../../../src-core/items/case/division.ts';
import { levelOf, netOf } from '../../support/dues.ts';
import { literalFirm } from '../../support/literal-firm.ts';
import { solveInTurn, times, written } from '../solver/program.ts';

const UNIT = 100;

/**
 * Criteria 1 and 3 of `entitled` as a textbook mixed-integer model, in whole currency units. It leaves out EFE3,
 * which has no textbook form, the least envy and the tie-breaks. That can only make the model easier.
 */
export function plainModel(file) {
  if (file.groups?.length > 0) throw new Error('The plain model of `entitled` knows no groups.');
  const firm = literalFirm(file);
  const { parties, agreed } = firm;
  const places = firm.items.flatMap(({ takers, proceeds }, item) =>
    [...takers, ...(proceeds === null ? [] : [SOLD])].map((holder) => ({
      item,
      holder,
      name: `x${item}_${holder + 1}`,
    })),
  );
  const heldBy = (party, worth) =>
    places.filter(({ holder }) => holder === party).map(({ item, name }) => [worth(item) / UNIT, name]);
  const row = (terms, relation, amount) => `${written(terms)} ${relation} ${amount / UNIT}`;

  const proceeds = heldBy(SOLD, (item) => firm.items[item].proceeds);
  const cash = parties.map((_, party) => [1, `c${party}`]);
  const atClosing = sum(parties.map((party) => party.leastAtClosing));
  const mean = sum(parties.map((party) => party.share)) / parties.length;
  const placedOnce = firm.items.map((_, item) => {
    const choices = places.filter((place) => place.item === item).map((place) => [1, place.name]);
    return `${written(choices)} = 1`;
  });
  const standings = parties.map(({ share, capital }, party) => {
    const lot = [...heldBy(party, (item) => netOf(agreed, item)), cash[party]];
    return row([...lot, [-share / mean, 'worst']], '>=', capital - agreed.stakes[party]);
  });
  const kept = parties.flatMap((judge, party) => heldBy(party, (item) => netOf(judge, item)));

  return {
    places,
    items: firm.items.length,
    binaries: places.map((place) => place.name),
    rows: [
      ...placedOnce,
      ...standings,
      row([...cash, ...times(-1, proceeds)], '=', firm.cash),
      ...(atClosing > -Infinity ? [row(cash, '>=', atClosing)] : []),
    ],
    bounds: [
      'one = 1',
      `-inf <= worst <= ${levelOf(firm) / UNIT}`,
      ...parties.map(({ leastCash }, party) =>
        leastCash === -Infinity ? `c${party} free` : `c${party} >= ${leastCash / UNIT}`,
      ),
    ],
    criteria: [[[-1, 'worst']], times(-1, [...kept, ...proceeds])],
  };
}

/** HiGHS's placement, whether it proved it, and the milliseconds that it took. */
export function solvePlainly(highs, file, seconds) {
  const start = performance.now();
  return { ...solveInTurn(highs, plainModel(file), seconds), ms: performance.now() - start };
}
