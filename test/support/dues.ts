// Dues and the goal `entitled` by their definitions, over a firm from `literalFirm`.
import { itemsOf, literalLot } from './definitions.ts';
import { literalSplit } from './literal-firm.ts';

const GONE = -1;
const add = (numbers) => numbers.reduce((a, b) => a + b, 0);
const sharesOf = ({ parties }) => parties.map((party) => party.share);
const capitalOf = ({ parties }) => add(parties.map((party) => party.capital));

export const netOf = (valuation, item) => valuation.rewards[item] - valuation.costs[item];

export const literalPool = ({ cash, items }, holders) =>
  cash + add(items.map((item, index) => (holders[index] === GONE ? item.proceeds : 0)));

export const canPayCreditors = (firm, holders) =>
  literalPool(firm, holders) >= add(firm.parties.map((party) => party.leastAtClosing));

/** Each party's items and stakes at agreed values, without cash. */
export const inKind = (firm, holders) =>
  firm.parties.map((_, party) => literalLot(firm.agreed, party, itemsOf(holders, party)));

export function literalAccounts(firm, { holders, cash }) {
  const lots = inKind(firm, holders).map((worth, party) => worth + cash[party]);
  const rests = literalSplit(add(lots) - capitalOf(firm), sharesOf(firm));
  return { lots, dues: firm.parties.map((party, index) => party.capital + rests[index]) };
}

export function isWanted({ items, parties }, item) {
  const { takers, proceeds } = items[item];
  return proceeds === null || takers.some((party) => netOf(parties[party], item) >= proceeds);
}

/** The standing, times the average share, beyond which `entitled` does not raise the worst-off party. */
export function levelOf(firm) {
  const worths = firm.items.map(({ proceeds }, item) =>
    isWanted(firm, item) ? netOf(firm.agreed, item) : proceeds,
  );
  return (firm.cash + add(firm.agreed.stakes) + add(worths) - capitalOf(firm)) / firm.parties.length;
}

/** The weights by which the parties who can still pay bear a deficiency. */
function bearing(parties, ratio) {
  const capitals = parties.map((party) => Math.max(0, party.capital - party.loan));
  return ratio === 'capital' && add(capitals) > 0 ? capitals : parties.map((party) => party.share);
}

/** The cash under `entitled`, in real numbers. */
export function exactCash(firm, holders, ratio = firm.deficiency) {
  const { parties } = firm;
  const worths = inKind(firm, holders);
  const rest = (add(worths) + literalPool(firm, holders) - capitalOf(firm)) / add(sharesOf(firm));
  const cash = parties.map((party, index) => party.capital + party.share * rest - worths[index]);
  let able = [...parties.keys()];
  for (;;) {
    const over = able.filter((party) => cash[party] < parties[party].leastCash);
    if (over.length === 0) return cash;
    const lacking = add(over.map((party) => parties[party].leastCash - cash[party]));
    for (const party of over) cash[party] = parties[party].leastCash;
    able = able.filter((party) => !over.includes(party));
    const weights = bearing(
      able.map((party) => parties[party]),
      ratio,
    );
    able.forEach((party, at) => (cash[party] -= (lacking * weights[at]) / add(weights)));
  }
}

/** The first criterion of `entitled`: the worst standing at agreed values, times the average share, up to the level. */
export function worstAgreedStanding(firm, holders) {
  const cash = exactCash(firm, holders, 'shares');
  const mean = add(sharesOf(firm)) / firm.parties.length;
  const standings = inKind(firm, holders).map(
    (worth, party) =>
      ((worth + cash[party] - firm.parties[party].capital) * mean) / firm.parties[party].share,
  );
  return Math.min(levelOf(firm), ...standings);
}
