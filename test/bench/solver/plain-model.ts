import { range, sum } from '../../../src-core/basics/numbers.ts';
import { mayHold, proceedsOf, SOLD } from '../../../src-core/items/case/division.ts';
import { programText, solveInTurn, times, written } from './program.ts';

/**
 * The textbook mixed-integer model of a case, in whole currency units. It requires EF1 under `efficient`.
 * EFE3 and EQE3 have no textbook form and are left out, which can only make the model easier.
 */
export class PlainModel {
  rows = [];
  binaries = [];
  bounds = ['one = 1', 'worst free'];
  helpers = 0;

  constructor(firm, goal) {
    const { parties, items } = firm;
    this.firm = firm;
    this.items = items.length;
    this.unit = 10 ** firm.digits;
    const holdersOf = (item) =>
      [...range(parties.length), SOLD].filter((holder) => mayHold(items[item], holder));
    this.places = items.flatMap((_, item) =>
      holdersOf(item).map((holder) => ({ item, holder, name: `x${item}_${holder + 1}` })),
    );
    this.binaries.push(...this.places.map((place) => place.name));
    items.forEach((_, item) =>
      this.require(
        holdersOf(item).flatMap((holder) => this.holds(item, holder)),
        '= 1',
      ),
    );

    const proceeds = items.flatMap((item, index) =>
      times(proceedsOf(item) / this.unit, this.holds(index, SOLD)),
    );
    this.require(
      [...parties.map((_, party) => [1, `c${party}`]), ...times(-1, proceeds)],
      `= ${firm.cash / this.unit}`,
    );
    parties.forEach(({ leastCash }, party) =>
      this.bounds.push(`c${party} >= ${Math.max(-1e12, leastCash / this.unit)}`),
    );

    const lot = (judge, holder) => [
      ...this.worth(judge, holder),
      [1, `c${holder}`],
      [-parties[holder].capital / this.unit, 'one'],
    ];
    const own = parties.map((_, party) => lot(party, party));
    const mean = sum(parties.map((party) => party.share)) / parties.length;
    parties.forEach((party, i) => {
      if (goal === 'equitable') return this.require([...own[i], [party.share / mean, 'worst']], '>= 0');
      parties.forEach((other, j) => {
        if (i === j) return;
        const [mine, theirs] = [party, other].map(({ share }) => (2 * share) / (party.share + other.share));
        const envy = [...times(mine, lot(i, j)), ...times(-theirs, own[i])];
        this.require([...envy, [-1, 'envy']], '<= 0');
        if (goal === 'efficient')
          this.require([...envy, ...times(-1, this.oneRemoval(i, j, mine, theirs))], '<= 0');
      });
    });
    const total = times(-1, own.flat());
    this.criteria = {
      'envy-free': [[[1, 'envy']], total],
      equitable: [[[1, 'worst']], total],
      efficient: [total, [[1, 'envy']]],
    }[goal];
  }

  holds(item, holder) {
    return mayHold(this.firm.items[item], holder) ? [[1, `x${item}_${holder + 1}`]] : [];
  }

  require(terms, relation) {
    this.rows.push(`${written(terms)} ${relation}`);
  }

  helper({ binary = false } = {}) {
    const name = `h${this.helpers++}`;
    if (binary) this.binaries.push(name);
    return [[1, name]];
  }

  oneRemoval(i, j, mine, theirs) {
    const { rewards, costs } = this.firm.parties[i];
    const removed = this.firm.items.map((_, item) => {
      const net = (rewards[item] - costs[item]) / this.unit;
      const pick = this.helper();
      this.require([...pick, ...times(-1, this.holds(item, net > 0 ? j : i))], '<= 0');
      return { pick, relief: times(net > 0 ? mine * net : -theirs * net, pick) };
    });
    this.require(
      removed.flatMap((each) => each.pick),
      '<= 1',
    );
    return removed.flatMap((each) => each.relief);
  }

  worth(judge, holder) {
    const { rewards, costs, groups } = this.firm.parties[judge];
    const plain = this.firm.items.flatMap((_, item) =>
      times((rewards[item] - costs[item]) / this.unit, this.holds(item, holder)),
    );
    return [...plain, ...groups.flatMap((group) => this.effect(group, rewards, holder, judge === holder))];
  }

  /** An own lot's worth is pushed up by the model and another's down, so each needs bounds on one side only. */
  effect({ rule, items, amount, count }, rewards, holder, isOwn) {
    const held = items.map((item) => this.holds(item, holder));
    const limit = amount / this.unit;
    if (rule === 'together' || rule === 'overhead') {
      const flag = this.helper({ binary: true });
      const [atLeast, atMost] = rule === 'together' ? [items.length, items.length - 1] : [1, 0];
      this.require([...held.flat(), ...times(-atLeast, flag)], '>= 0');
      this.require([...held.flat(), ...times(atMost - items.length, flag)], `<= ${atMost}`);
      return times(rule === 'together' ? limit : -limit, flag);
    }
    const worths = items.map((item, at) => times(rewards[item] / this.unit, held[at]));
    let counted;
    if (rule === 'cap') {
      counted = this.helper();
      const full = isOwn ? [] : this.helper({ binary: true });
      const all = sum(items.map((item) => rewards[item])) / this.unit;
      this.require([...counted, ...times(-1, worths.flat()), ...times(all, full)], isOwn ? '<= 0' : '>= 0');
      this.require([...counted, ...times(-limit, full)], isOwn ? `<= ${limit}` : '>= 0');
    } else if (isOwn) {
      const picks = held.map(() => this.helper());
      picks.forEach((pick, at) => this.require([...pick, ...times(-1, held[at])], '<= 0'));
      this.require(picks.flat(), `<= ${count}`);
      counted = picks.flatMap((pick, at) => times(rewards[items[at]] / this.unit, pick));
    } else {
      const threshold = this.helper();
      const above = worths.map(() => this.helper());
      above.forEach((part, at) => this.require([...part, ...threshold, ...times(-1, worths[at])], '>= 0'));
      counted = [...times(count, threshold), ...above.flat()];
    }
    return [...counted, ...times(-1, worths.flat())];
  }

  solve(highs, seconds) {
    return solveInTurn(highs, this, seconds);
  }

  /** The greatest total of an envy-free division when items may be split, in minor units. */
  envyFreeBound(highs) {
    this.require([[1, 'envy']], '<= 0');
    const relaxed = { rows: this.rows, bounds: this.bounds, binaries: [] };
    const { ObjectiveValue } = highs.solve(programText(this.criteria[1], relaxed), { output_flag: false });
    return sum(this.firm.parties.map((party) => party.capital)) - ObjectiveValue * this.unit;
  }
}
