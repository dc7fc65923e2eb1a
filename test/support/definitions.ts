// The definitions read literally, with no care for speed. They use none of the product's arithmetic.

export function literalWorth(party, items) {
  const reward = (item) => party.rewards[item];
  const add = (numbers) => numbers.reduce((a, b) => a + b, 0);
  const limited = new Set();
  let worth = 0;
  for (const group of party.groups) {
    const held = group.items.filter((item) => items.includes(item));
    if (group.rule === 'cap') worth += Math.min(group.amount, add(held.map(reward)));
    if (group.rule === 'best')
      worth += add(
        held
          .map(reward)
          .sort((a, b) => a - b)
          .slice(-group.count),
      );
    if (group.rule === 'cap' || group.rule === 'best') held.forEach((item) => limited.add(item));
    if (group.rule === 'together' && held.length === group.items.length) worth += group.amount;
    if (group.rule === 'overhead' && held.length > 0) worth -= group.amount;
  }
  return worth + add(items.map((item) => (limited.has(item) ? 0 : reward(item)) - party.costs[item]));
}

/** A bundle in `holder`'s hands, with their part of the shared items, in the eyes of `judge`. Cash is apart. */
export const literalLot = (judge, holder, items) => literalWorth(judge, items) + judge.stakes[holder];

export const toggled = (items, item) =>
  items.includes(item) ? items.filter((each) => each !== item) : [...items, item];

export const itemsOf = (holders, party) =>
  holders.flatMap((holder, item) => (holder === party ? [item] : []));

/** Compares party `i`'s lot with `j`'s, the latter in the eyes of `judge`, for any two bundles. */
export function literalPair(firm, { holders, cash }, i, j, judge) {
  const [party, other] = [firm.parties[i], firm.parties[j]];
  const slack = firm.payments || cash.reduce((a, b) => a + b) > 0 ? 1 : 0;
  const excess = (own, theirs, moved) =>
    BigInt(literalLot(firm.parties[judge], j, theirs) + cash[j] - moved - other.capital) *
      BigInt(party.share) -
    BigInt(literalLot(party, i, own) + cash[i] + moved - party.capital) * BigInt(other.share);
  const isLevel = (own, theirs) => excess(own, theirs, slack) <= 0n;
  const within = (own, theirs, edits, from = 0) =>
    isLevel(own, theirs) ||
    (edits > 0 &&
      holders.some(
        (_, item) =>
          item >= from &&
          (within(toggled(own, item), theirs, edits - 1, item) ||
            within(own, toggled(theirs, item), edits - 1, item)),
      ));
  const [own, theirs] = [itemsOf(holders, i), itemsOf(holders, j)];
  const shares = BigInt(party.share + other.share);
  return {
    own,
    theirs,
    isLevel,
    amount: Number((2n * excess(own, theirs, 0) + shares - 1n) / shares),
    edits: [0, 1, 2, 3].find((edits) => within(own, theirs, edits)) ?? null,
    oneRemoval:
      own.some((item) => isLevel(toggled(own, item), theirs)) ||
      theirs.some((item) => isLevel(own, toggled(theirs, item))),
  };
}
