// A valid case file read by the definitions alone, with none of the product's code. It has the shape that
// `definitions.ts` asks of a firm. The currency must have two decimals, and shares must be decimals.

const add = (numbers) => numbers.reduce((a, b) => a + b, 0);

function scaled(text, digits) {
  const [whole, fraction = ''] = text.split('.');
  return Number(whole + fraction.padEnd(digits, '0')) + 0;
}

export const cents = (text = '0') => scaled(text, 2);

/** Whole parts of an amount by weight. What rounding down leaves goes to the largest remainders, earliest first. */
export function literalSplit(amount, weights) {
  const whole = BigInt(add(weights));
  const parts = weights.map((weight) => {
    const product = BigInt(amount) * BigInt(weight);
    const truncated = product / whole;
    const floor = truncated * whole > product ? truncated - 1n : truncated;
    return { floor: Number(floor), remainder: product - floor * whole };
  });
  const spare = amount - add(parts.map((part) => part.floor));
  return parts.map(({ floor, remainder }, at) => {
    const ahead = parts.filter(
      (other, index) => other.remainder > remainder || (other.remainder === remainder && index < at),
    );
    return floor + (ahead.length < spare ? 1 : 0);
  });
}

function limitsOf(file, party) {
  if (!file.payments) return { leastAtClosing: 0, leastCash: 0 };
  if (party.insolvent) {
    const least = 0 - cents(party.maxPayment);
    return { leastAtClosing: least, leastCash: least };
  }
  const limit = (text) => (text === undefined ? Infinity : cents(text));
  const leastAtClosing = 0 - limit(party.maxPayment);
  return { leastAtClosing, leastCash: leastAtClosing - (file.instalments ? limit(party.maxDeferred) : 0) };
}

/** What a leader and its followers add to the pool by leaving the firm, or null if they cannot leave. */
function proceedsOf([leader, ...followers]) {
  if (leader.lockedTo !== undefined) return null;
  if (leader.type === 'liability' && leader.payOff === undefined) return null;
  let proceeds = 0;
  for (const { type = 'asset', value, lien, salePrice } of [leader, ...followers]) {
    if (type === 'asset' && salePrice === undefined) return null;
    proceeds += { asset: cents(salePrice), liability: -cents(value), cash: cents(value) }[type] - cents(lien);
  }
  return proceeds;
}

function mayTake(party, lines) {
  const [{ lockedTo, notFor = [], payOff }] = lines;
  if (payOff === 'must' || notFor.includes(party.id)) return false;
  if (lockedTo !== undefined && lockedTo !== party.id) return false;
  return !party.insolvent || lines.every((line) => line.type !== 'liability' && cents(line.lien) === 0);
}

export function literalFirm(file) {
  const linesOf = (leader) => [leader, ...file.items.filter((item) => item.goesWith === leader.id)];
  const alone = file.items.filter((item) => item.goesWith === undefined && item.sharedBy === undefined);
  const placed = alone.filter((item) => item.type !== 'cash');
  const shares = file.parties.map((party) => scaled(party.share ?? '1', 6));

  /** In the eyes of the party with this id; with none, at agreed values. */
  function valuation(id) {
    const reward = (line) => cents(line.values?.[id] ?? line.value) * (line.type === 'liability' ? -1 : 1);
    const net = (line) => reward(line) - cents(line.lien) - cents(line.costs?.[id] ?? line.cost);
    const whole = (leader) => add(linesOf(leader).map(net));
    const splits = file.items
      .filter((item) => item.sharedBy)
      .map((item) =>
        literalSplit(
          whole(item),
          shares.map((share, party) => (item.sharedBy.includes(file.parties[party].id) ? share : 0)),
        ),
      );
    const binds = (group) => group.parties === undefined || group.parties.includes(id);
    return {
      rewards: placed.map(reward),
      costs: placed.map((leader) => reward(leader) - whole(leader)),
      stakes: shares.map((_, party) => add(splits.map((parts) => parts[party]))),
      groups: (file.groups ?? []).filter(binds).map((group) => ({
        ...group,
        amount: cents(group.amount),
        items: group.items.map((member) => placed.findIndex((item) => item.id === member)),
      })),
    };
  }

  return {
    payments: file.payments ?? false,
    deficiency: file.deficiency ?? 'shares',
    cash: add(alone.filter((item) => item.type === 'cash').map((item) => cents(item.value))),
    agreed: valuation(undefined),
    parties: file.parties.map((party, index) => ({
      id: party.id,
      share: shares[index],
      capital: cents(party.capital) + cents(party.loan),
      loan: cents(party.loan),
      ...limitsOf(file, party),
      ...valuation(party.id),
    })),
    items: placed.map(linesOf).map((lines) => ({
      id: lines[0].id,
      lines,
      takers: file.parties.flatMap((party, index) => (mayTake(party, lines) ? [index] : [])),
      proceeds: proceedsOf(lines),
    })),
  };
}
