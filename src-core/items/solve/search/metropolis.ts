import type { Random } from '../../../basics/random.ts';
import { movesOf, type Aim } from '../model/aim.ts';
import type { FlatCase } from '../model/flat-case.ts';
import { Lots } from '../model/lots.ts';
import { CHAIN_WORK, workOfMoving } from '../model/work.ts';
import { HOPELESS_RISE } from './cooling.ts';
import { Exchanges, type Mix } from './exchanges.ts';
import { Violation } from './violation.ts';

// An import is looked up at each use, while a local constant is compiled into the inner loops.
const WORK = CHAIN_WORK;

// The mix of proposals is tuned. The draw that picks the kind of exchange may pick a payment instead.
const MIX: Mix = { evenSwapsBelow: 0.2, swapsBelow: 0.6 };
const PAYMENTS_ABOVE = 0.85;

/** How often an exchange of items comes with cash to make up for it. */
const COMPENSATION_CHANCE = 0.75;

/** Keeps the logarithm of a draw finite. */
const LEAST_DRAW = 1e-12;

/** What a unit of each thing costs in the energy that the chain lowers. A unit of value lost costs one. */
export interface EnergyWeights {
  temperature: number;
  violation: number;
  move: number;
  paid: number;
}

/**
 * The inner loop of annealing: proposes moves, swaps and transfers of cash, and accepts them by the Metropolis
 * rule. It allocates nothing. As an item, the number `items` stands for none.
 */
export class MetropolisChain {
  readonly lots: Lots;
  readonly violation: Violation;
  readonly weights: EnergyWeights = { temperature: 0, violation: 0, move: 0, paid: 0 };
  /** The energy without the violation, since it was last set. */
  cost = 0;
  work = 0;
  private readonly flat: FlatCase;
  private readonly aim: Aim;
  private readonly random: Random;
  private readonly exchanges: Exchanges;

  constructor(flat: FlatCase, aim: Aim, start: Int32Array, random: Random) {
    const { parties, net, bidders } = flat;
    this.flat = flat;
    this.aim = aim;
    this.random = random;
    this.lots = new Lots(flat, start);
    this.violation = new Violation(this.lots, aim);
    const worths = bidders.map((_, item) =>
      net.subarray(item * parties, (item + 1) * parties).reduce((a, b) => a + b),
    );
    this.exchanges = new Exchanges(this.lots, worths, random, MIX);
  }

  get canMove(): boolean {
    return this.exchanges.movable.length > 0;
  }

  /** Proposes one change, and says whether it was accepted. */
  step(): boolean {
    const { random, exchanges } = this;
    this.work += WORK.perProposal;
    const kind = random.next();
    const rank = random.below(exchanges.movable.length);
    if (this.flat.hasCash && kind > PAYMENTS_ABOVE) return this.tryPayment(exchanges.movable[rank]);
    return exchanges.draw(kind, rank) && this.tryExchange(exchanges);
  }

  private tryPayment(item: number): boolean {
    const { parties, items, size } = this.flat;
    const [payer, payee] = [this.random.below(parties), this.random.below(parties)];
    // The item only sets the scale. Squaring the draw favours small payments.
    const amount = Math.min(size[item] * this.random.next() ** 2, this.spareCash(payer));
    return payer !== payee && amount > 0 && this.tryChange(payer, payee, items, items, -amount, amount);
  }

  /** Often with cash to make up the difference. */
  private tryExchange({ a, b, given, taken }: Exchanges): boolean {
    const { parties, items, net, proceeds, hasCash } = this.flat;
    if (b === parties) {
      const income = (given < items ? proceeds[given] : 0) - (taken < items ? proceeds[taken] : 0);
      return -income <= this.spareCash(a) && this.tryChange(a, b, given, taken, income, 0);
    }
    let payment = 0;
    if (hasCash && this.random.next() < COMPENSATION_CHANCE) {
      const lossToA = net[given * parties + a] - net[taken * parties + a];
      const gainToB = net[given * parties + b] - net[taken * parties + b];
      const fair = lossToA + this.random.next() * (gainToB - lossToA);
      payment = Math.max(-this.spareCash(a), Math.min(fair, this.spareCash(b)));
    }
    return this.tryChange(a, b, given, taken, payment, -payment);
  }

  private tryChange(
    a: number,
    b: number,
    given: number,
    taken: number,
    cashToA: number,
    cashToB: number,
  ): boolean {
    const { violation, weights } = this;
    const { parties, items, net, groupsOf } = this.flat;
    const grouped =
      (given < items && groupsOf[given].length > 0) || (taken < items && groupsOf[taken].length > 0);
    let cost = this.sideCosts(a, b, given, taken, cashToA, cashToB) - cashToA - cashToB;
    if (grouped) {
      cost += this.ownWorths(a, b);
      this.exchange(a, b, given, taken);
      cost -= this.ownWorths(a, b);
    } else {
      cost += net[given * parties + a] - net[taken * parties + a];
      if (b < parties) cost += net[taken * parties + b] - net[given * parties + b];
    }

    // Drawing the threshold first lets most proposals fail before their violation is fully measured.
    // These are all in units of violation, and `limit` is the most that may be left after the change.
    const slack = violation.involving(a, b) - cost / weights.violation;
    const temperature = weights.temperature / weights.violation;
    const isHopeless = slack < -HOPELESS_RISE * temperature;
    const limit = isHopeless ? -1 : slack - temperature * Math.log(this.random.next() + LEAST_DRAW);
    // Groups and removals can only be measured with the items in their new places.
    const movedFirst = grouped || (violation.checksRemovals && limit >= 0);
    if (movedFirst && !grouped) this.exchange(a, b, given, taken);
    if (limit >= 0) {
      this.addCash(a, b, cashToA, cashToB);
      const perParty = violation.checksRemovals ? WORK.removalMeasurementPerParty : WORK.measurementPerParty;
      this.work += WORK.perMeasurement + perParty * parties;
      const stillToGive = movedFirst ? items : given;
      const stillToTake = movedFirst ? items : taken;
      if (violation.afterChange(a, b, stillToGive, stillToTake, limit) <= limit) {
        if (!movedFirst) this.exchange(a, b, given, taken);
        violation.commit(a, b);
        this.cost += cost;
        this.work += WORK.commitPerParty * parties;
        return true;
      }
      this.addCash(a, b, -cashToA, -cashToB);
    }
    if (movedFirst) this.exchange(b, a, given, taken);
    return false;
  }

  private sideCosts(
    a: number,
    b: number,
    given: number,
    taken: number,
    cashToA: number,
    cashToB: number,
  ): number {
    const { weights, aim } = this;
    const { items, parties } = this.flat;
    let cost = 0;
    if (weights.move > 0) {
      if (given < items) cost += weights.move * (movesOf(aim, given, b) - movesOf(aim, given, a));
      if (taken < items) cost += weights.move * (movesOf(aim, taken, a) - movesOf(aim, taken, b));
    }
    if (weights.paid > 0)
      cost += weights.paid * (this.extraPaid(a, cashToA) + (b < parties ? this.extraPaid(b, cashToB) : 0));
    return cost;
  }

  private extraPaid(party: number, income: number): number {
    const cash = this.violation.netCash[party] + this.flat.capital[party];
    return Math.max(0, -cash - income) - Math.max(0, -cash);
  }

  private spareCash(party: number): number {
    return this.violation.netCash[party] + this.flat.capital[party] - this.flat.leastCash[party];
  }

  private ownWorths(a: number, b: number): number {
    return this.lots.own(a) + (b < this.flat.parties ? this.lots.own(b) : 0);
  }

  private addCash(a: number, b: number, toA: number, toB: number): void {
    this.violation.netCash[a] += toA;
    if (b < this.flat.parties) this.violation.netCash[b] += toB;
  }

  private exchange(a: number, b: number, given: number, taken: number): void {
    if (given < this.flat.items) this.moveItem(given, b);
    if (taken < this.flat.items) this.moveItem(taken, a);
  }

  private moveItem(item: number, to: number): void {
    this.lots.move(item, to);
    this.work += workOfMoving(this.flat, item);
  }
}
