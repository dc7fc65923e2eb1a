import type { Random } from '../../../basics/random.ts';
import { movesOf, type Aim } from '../model/aim.ts';
import { agreedCaseOf, type FlatCase } from '../model/flat-case.ts';
import { Lots } from '../model/lots.ts';
import { DUE_CHAIN_WORK, workOfMoving } from '../model/work.ts';
import { HOPELESS_RISE } from './cooling.ts';
import { Exchanges, type Mix } from './exchanges.ts';

// An import is looked up at each use, while a local constant is compiled into the inner loops.
const WORK = DUE_CHAIN_WORK;

/** Tuned. */
const MIX: Mix = { evenSwapsBelow: 0.3, swapsBelow: 0.65 };

/** What a unit of each thing costs in the energy that the chain lowers. */
export interface DueWeights {
  temperature: number;
  lack: number;
  value: number;
  move: number;
  debt: number;
  deferred: number;
  paid: number;
}

/**
 * The inner loop of annealing under `entitled`, where cash follows from the placement. To reach a level, each party
 * needs so much cash, or may pay so much; the level is reached when those needs together fit the pool. So a move or
 * a swap is measured in constant time. Envy is left to the evaluator. As an item, the number `items` stands for none.
 */
export class DueChain {
  readonly lots: Lots;
  readonly weights: DueWeights = {
    temperature: 0,
    lack: 0,
    value: 0,
    move: 0,
    debt: 0,
    deferred: 0,
    paid: 0,
  };
  /** The cash that is lacking for the level; below zero, what is left over. */
  lack = 0;
  /** The energy without the lack. Whoever runs the chain sets where it counts from. */
  cost = 0;
  work = 0;
  private readonly flat: FlatCase;
  private readonly aim: Aim;
  private readonly random: Random;
  private readonly agreedLots: Lots;
  /** By party: what their items and cash must come to, at agreed values. */
  private readonly floors: Float64Array;
  /** Cash left over counts as a gain down to this lack, which is zero or less. */
  private leastLack = 0;
  private readonly exchanges: Exchanges;

  constructor(flat: FlatCase, aim: Aim, start: Int32Array, random: Random) {
    const agreed = agreedCaseOf(flat);
    this.flat = flat;
    this.aim = aim;
    this.random = random;
    this.lots = new Lots(flat, start);
    this.agreedLots = new Lots(agreed, start);
    this.floors = new Float64Array(flat.parties);
    const worths = flat.bidders.map((_, item) => agreed.net[item * flat.parties]);
    this.exchanges = new Exchanges(this.lots, worths, random, MIX);
  }

  get canMove(): boolean {
    return this.exchanges.movable.length > 0;
  }

  rearrange(holders: Int32Array): void {
    this.lots.rearrange(holders);
    this.agreedLots.rearrange(holders);
  }

  /** Measures the lack against `level`, and counts cash left over as a gain as far as it would reach `highest`. */
  aimAt(level: number, highest: number): void {
    const { parties, capital, share } = this.agreedLots.flat;
    this.leastLack = parties * (level - highest);
    this.lack = -this.lots.pool;
    for (let party = 0; party < parties; party++) {
      this.floors[party] = capital[party] + level * share[party];
      this.lack += this.needOf(party, this.agreedLots.own(party));
    }
    this.work += WORK.perParty * parties;
  }

  /** Proposes one change, and says whether it was accepted. */
  step(): boolean {
    const { random, exchanges } = this;
    this.work += WORK.perProposal;
    return (
      exchanges.draw(random.next(), random.below(exchanges.movable.length)) && this.tryExchange(exchanges)
    );
  }

  /** The least cash that brings the party to the level. */
  private needOf(party: number, lot: number): number {
    return Math.max(this.flat.leastCash[party], this.floors[party] - lot);
  }

  private costOfPaying(party: number, cash: number): number {
    if (cash >= 0) return 0;
    const { weights, flat } = this;
    return -weights.paid * cash + weights.deferred * Math.max(0, flat.leastAtClosing[party] - cash);
  }

  private penaltyOf(lack: number, pool: number): number {
    return this.weights.lack * (Math.max(lack, this.leastLack) + Math.max(0, this.flat.leastPool - pool));
  }

  private tryExchange({ a, b, given, taken }: Exchanges): boolean {
    const { parties, items, groupsOf } = this.flat;
    const isGrouped =
      (given < items && groupsOf[given].length > 0) || (taken < items && groupsOf[taken].length > 0);
    if (!isGrouped) return this.tryPlainExchange(a, b, given, taken);

    // A group's effect can only be measured with the items in their new places.
    const { lots, agreedLots } = this;
    const totalBefore = lots.total;
    this.exchange(a, b, given, taken);
    const gain = lots.total - totalBefore;
    const lotOfA = agreedLots.own(a);
    const lotOfB = b < parties ? agreedLots.own(b) : 0;
    this.exchange(b, a, given, taken);
    return this.tryChange(a, b, given, taken, lotOfA, lotOfB, gain);
  }

  private tryPlainExchange(a: number, b: number, given: number, taken: number): boolean {
    const { parties, net } = this.flat;
    const { agreedLots } = this;
    const agreedNet = agreedLots.flat.net;
    const passed = agreedNet[given * parties] - agreedNet[taken * parties];
    const lotOfA = agreedLots.own(a) - passed;
    const gainOfA = net[taken * parties + a] - net[given * parties + a];
    if (b === parties)
      return this.tryChange(
        a,
        b,
        given,
        taken,
        lotOfA,
        0,
        gainOfA + this.netOf(this.flat.proceeds, given, taken),
      );
    const gainOfB = net[given * parties + b] - net[taken * parties + b];
    return this.tryChange(a, b, given, taken, lotOfA, agreedLots.own(b) + passed, gainOfA + gainOfB);
  }

  /** The amount of `given`, less that of `taken`. */
  private netOf(amounts: Float64Array, given: number, taken: number): number {
    const { items } = this.flat;
    return (given < items ? amounts[given] : 0) - (taken < items ? amounts[taken] : 0);
  }

  /** The lots are at agreed values, and `gain` is in total value. */
  private tryChange(
    a: number,
    b: number,
    given: number,
    taken: number,
    lotOfA: number,
    lotOfB: number,
    gain: number,
  ): boolean {
    const { weights, agreedLots, flat } = this;
    const { pool } = this.lots;
    const oldNeed = this.needOf(a, agreedLots.own(a));
    const newNeed = this.needOf(a, lotOfA);
    let lack = this.lack + newNeed - oldNeed;
    let cost = this.costOfPaying(a, newNeed) - this.costOfPaying(a, oldNeed) - weights.value * gain;
    let income = 0;
    if (b === flat.parties) {
      income = this.netOf(flat.proceeds, given, taken);
      lack -= income;
      cost -= weights.debt * this.netOf(flat.debt, given, taken);
    } else {
      const oldNeedOfB = this.needOf(b, agreedLots.own(b));
      const newNeedOfB = this.needOf(b, lotOfB);
      lack += newNeedOfB - oldNeedOfB;
      cost += this.costOfPaying(b, newNeedOfB) - this.costOfPaying(b, oldNeedOfB);
    }
    if (weights.move > 0)
      cost += weights.move * (this.extraMoves(given, a, b) + this.extraMoves(taken, b, a));

    const rise = cost + this.penaltyOf(lack, pool + income) - this.penaltyOf(this.lack, pool);
    if (rise > HOPELESS_RISE * weights.temperature) return false;
    if (rise > 0 && this.random.next() > Math.exp(-rise / weights.temperature)) return false;
    this.exchange(a, b, given, taken);
    this.lack = lack;
    this.cost += cost;
    return true;
  }

  private extraMoves(item: number, from: number, to: number): number {
    return item < this.flat.items ? movesOf(this.aim, item, to) - movesOf(this.aim, item, from) : 0;
  }

  private exchange(a: number, b: number, given: number, taken: number): void {
    if (given < this.flat.items) this.moveItem(given, b);
    if (taken < this.flat.items) this.moveItem(taken, a);
  }

  private moveItem(item: number, to: number): void {
    this.lots.move(item, to);
    this.agreedLots.move(item, to);
    this.work += 2 * workOfMoving(this.flat, item);
  }
}
