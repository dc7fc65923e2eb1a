import { mayHold, proceedsOf, SOLD } from '../../case/division.ts';
import type { Case, Group } from '../../case/model.ts';
import { greatestCommonDivisor, range, sum } from '../../numbers.ts';
import { Random } from '../../random.ts';

export interface FlatGroup extends Pick<Group, 'rule' | 'amount' | 'count'> {
  readonly items: Int32Array;
  /** By party: the items from the highest reward down, or null where the rule does not apply. */
  readonly ranked: readonly (Int32Array | null)[];
}

/**
 * A case as flat arrays, with parties and items in an order drawn by lot. A holder is a party or `parties`,
 * which stands for a sale. Tables by item and party are indexed `item * parties + party`.
 */
export interface Problem {
  readonly parties: number;
  readonly items: number;
  /** The case's index of each party and each item. */
  readonly partyInCase: readonly number[];
  readonly itemInCase: readonly number[];
  readonly reward: Float64Array;
  /** Reward less cost. An extra row of zeros stands for "no item". */
  readonly net: Float64Array;
  /** The least and the most that the item can add to any bundle. */
  readonly leastMargin: Float64Array;
  readonly mostMargin: Float64Array;
  /** By item: the most it can change a bundle in anyone's eyes. */
  readonly size: Float64Array;
  /** By party: the items, from the one that can change a bundle most. */
  readonly byImpact: readonly Int32Array[];
  /** By item: who may hold it, from its highest use down. */
  readonly bidders: readonly Int32Array[];
  /** Indexed `item * (parties + 1) + holder`. */
  readonly allowed: Uint8Array;
  readonly proceeds: Float64Array;
  readonly groups: readonly FlatGroup[];
  readonly groupsOf: readonly (readonly FlatGroup[])[];
  /** Scaled to an average of one. */
  readonly share: Float64Array;
  /** `2 sᵢ / (sᵢ + sⱼ)` at `i * parties + j`: how much j's lot weighs in the gap between i and j. */
  readonly weight: Float64Array;
  readonly capital: Float64Array;
  readonly leastCash: Float64Array;
  readonly cash: number;
  /** Whether any division can have cash to move. */
  readonly hasCash: boolean;
  /** Every lot's worth net of capital, cash aside, is a multiple of this. */
  readonly divisor: number;
  /** Bounds any lot's worth net of capital, cash payments aside. */
  readonly magnitude: number;
  /** What `proven` may be short by: a millionth of the gross value. */
  readonly tolerance: number;
  /** The rounding error of a double at this magnitude, and the difference below which two figures tie. */
  readonly noise: number;
  readonly tie: number;
  readonly seed: number;
}

/** Orders by a seeded hash of the ids, so that the order of the list never breaks a tie. */
function orderByLot(entries: readonly { id: string }[], seed: number): number[] {
  const tickets = entries.map(({ id }) => {
    let hash = seed;
    for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
    return new Random(hash).next();
  });
  return range(entries.length).sort((a, b) => tickets[a] - tickets[b]);
}

function grossValue({ cash, items, parties }: Case): number {
  const largest = (item: number): number =>
    parties.reduce((most, { rewards, costs }) => Math.max(most, Math.abs(rewards[item] - costs[item])), 0);
  return cash + sum(range(items.length).map(largest));
}

function descending(indices: Iterable<number>, key: (index: number) => number): Int32Array {
  return Int32Array.from([...indices].sort((a, b) => key(b) - key(a)));
}

function commonDivisor(lists: readonly Iterable<number>[]): number {
  let divisor = 0;
  for (const list of lists) for (const amount of list) divisor = greatestCommonDivisor(amount, divisor);
  return divisor || 1;
}

function marginsOf({
  parties,
  reward,
  net,
  groups,
}: Pick<Problem, 'parties' | 'reward' | 'net' | 'groups'>): Pick<Problem, 'leastMargin' | 'mostMargin'> {
  const [leastMargin, mostMargin] = [net.slice(), net.slice()];
  for (const { rule, amount, ranked } of groups) {
    ranked.forEach((members, party) => {
      for (const item of members ?? []) {
        const at = item * parties + party;
        const effect = rule === 'together' ? amount : rule === 'overhead' ? -amount : -reward[at];
        (effect < 0 ? leastMargin : mostMargin)[at] += effect;
      }
    });
  }
  return { leastMargin, mostMargin };
}

export function flatten(firm: Case, requestedSeed = 1): Problem {
  const gross = grossValue(firm);
  // With the case's own figures in the draw, no id wins every tie in every case.
  const seed = Math.imul(requestedSeed, 0x9e3779b1) ^ (gross % 0x7fffffff);
  const [partyInCase, itemInCase] = [orderByLot(firm.parties, seed), orderByLot(firm.items, seed)];
  const members = partyInCase.map((party) => firm.parties[party]);
  const [parties, items] = [members.length, itemInCase.length];

  const reward = new Float64Array(items * parties);
  const net = new Float64Array((items + 1) * parties);
  const allowed = new Uint8Array(items * (parties + 1));
  const holderInCase = [...partyInCase, SOLD];
  itemInCase.forEach((source, item) => {
    members.forEach(({ rewards, costs }, party) => {
      reward[item * parties + party] = rewards[source];
      net[item * parties + party] = rewards[source] - costs[source];
    });
    holderInCase.forEach(
      (holder, at) => (allowed[item * (parties + 1) + at] = Number(mayHold(firm.items[source], holder))),
    );
  });
  const proceeds = Float64Array.from(itemInCase, (source) =>
    mayHold(firm.items[source], SOLD) ? proceedsOf(firm.items[source]) : 0,
  );

  const itemOf = new Map(itemInCase.map((source, item) => [source, item]));
  const groupsOf = itemInCase.map((): FlatGroup[] => []);
  const groups = firm.groups.map(({ rule, amount, count, ...group }) => {
    const grouped = Int32Array.from(group.items, (source) => itemOf.get(source) ?? 0).sort();
    const ranked = partyInCase.map((source, party) =>
      group.parties.includes(source) ? descending(grouped, (item) => reward[item * parties + party]) : null,
    );
    const flat = { rule, amount, count, items: grouped, ranked };
    for (const item of grouped) groupsOf[item].push(flat);
    return flat;
  });

  const { leastMargin, mostMargin } = marginsOf({ parties, reward, net, groups });
  const impacts = range(parties).map((party) =>
    proceeds.map((_, item) =>
      Math.max(mostMargin[item * parties + party], -leastMargin[item * parties + party]),
    ),
  );
  const size = proceeds.map((least, item) =>
    impacts.reduce((most, impact) => Math.max(most, impact[item]), least),
  );
  const meanShare = sum(members.map((party) => party.share)) / parties;
  const share = Float64Array.from(members, (party) => party.share / meanShare);
  const capital = Float64Array.from(members, (party) => party.capital);
  const magnitude = 1 + firm.cash + sum(size) + sum(capital.map(Math.abs));
  const noise = magnitude * 1e-15;
  return {
    parties,
    items,
    partyInCase,
    itemInCase,
    reward,
    net,
    leastMargin,
    mostMargin,
    size,
    byImpact: impacts.map((impact) => descending(range(items), (item) => impact[item])),
    bidders: range(items).map((item) =>
      descending(
        range(parties + 1)
          // Each item starts the round at another holder, so that ties spread out.
          .map((turn) => (turn + item) % (parties + 1))
          .filter((holder) => allowed[item * (parties + 1) + holder]),
        (holder) => (holder === parties ? proceeds[item] - 0.5 : net[item * parties + holder]),
      ),
    ),
    allowed,
    proceeds,
    groups,
    groupsOf,
    share,
    weight: Float64Array.from(
      members.flatMap((own) => members.map((other) => (2 * own.share) / (own.share + other.share))),
    ),
    capital,
    leastCash: Float64Array.from(members, (party) => party.leastCash),
    cash: firm.cash,
    hasCash:
      firm.cash > 0 || members.some((party) => party.leastCash < 0) || proceeds.some((amount) => amount > 0),
    divisor: commonDivisor([
      net,
      proceeds,
      capital,
      ...groups.map((group) => [group.amount]),
      groups.length > 0 ? reward : [],
    ]),
    magnitude,
    tolerance: gross * 1e-6,
    noise,
    tie: Math.min(0.25, 1000 * noise),
    seed,
  };
}
