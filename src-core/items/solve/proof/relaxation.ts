import { range, sum } from '../../../basics/numbers.ts';
import { movesOf, type Aim, type Criterion, type Losses } from '../model/aim.ts';
import type { FlatGroup, Problem } from '../model/flat-case.ts';
import { packItems, worthOfParcel, type Parcel } from './configurations.ts';
import { ProgramBuilder, type Program } from './program.ts';
import { ceilingsOf, rewardUnder, type Ceiling } from './reward-caps.ts';

/** A row for each pair of parties is left out beyond this: the basis would not fit in memory or time. */
const MAX_PARTIES_WITH_GAP_ROWS = 20;

const MAX_COLUMNS = 40_000;
const MAX_ENTRIES = 500_000;

/** Whether a relaxation of the problem is small enough to be of use. */
export function isRelaxable({ parties, items }: Problem): boolean {
  const entriesInColumn = parties <= MAX_PARTIES_WITH_GAP_ROWS ? 2 * parties : 1;
  return parties * items <= Math.min(MAX_COLUMNS, MAX_ENTRIES / entriesInColumn);
}

/** The criteria that are plain sums over parcels and cash. */
const SUMS = ['total', 'moves', 'paid', 'sales'] as const;
type Sums = Partial<Record<Criterion, number>>;

/** Is there a division that does better on `objective`, and no worse than `caps` on the criteria before it? */
export interface Question {
  readonly objective: Criterion;
  readonly caps: Partial<Losses>;
  /** Whether the bounds take in the requirement. Without that they are still valid, and much quicker. */
  readonly heedsRequirement: boolean;
}

/**
 * A question as a linear program in which items may be split. Its gain is the objective's loss, negated, in
 * units of `scale`. Every division that answers the question is a solution of it.
 */
export class Relaxation {
  readonly problem: Problem;
  readonly aim: Aim;
  readonly question: Question;
  readonly program: Program;
  /** The first columns of the program. */
  readonly parcels: readonly Parcel[];
  readonly loose: readonly FlatGroup[];
  /** Minor units in one unit of the program, chosen so that an average item is about one. */
  readonly scale: number;
  /** The largest gap allowed, whatever the requirement allows. */
  readonly gapLimit: number;
  /** Whether the gap rows also hold each pair to the requirement. */
  readonly enforcesRequirement: boolean;
  /** The first row of each kind, or −1 where the question needs none. */
  readonly gapRows: number;
  /** Where the largest gap is the objective: a row for each pair again, holding its gap below that. */
  readonly largestGapRows: number;
  readonly floorRows: number;
  readonly poolRow: number;
  readonly sumRows: ReadonlyMap<Criterion, number>;
  readonly packRows: ReadonlyMap<number, number>;
  readonly ceilings: ReadonlyMap<FlatGroup, Ceiling>;
  private readonly builder = new ProgramBuilder();

  constructor(problem: Problem, aim: Aim, question: Question) {
    const { parties, hasCash } = problem;
    const { objective, caps } = question;
    const { choices, packed, loose } = packItems(problem);
    const { builder } = this;
    this.problem = problem;
    this.aim = aim;
    this.question = question;
    this.parcels = choices.flat();
    this.loose = loose;
    this.scale = problem.magnitude / (problem.items + 1);
    this.gapLimit = Math.min(aim.gapLimit ?? Infinity, caps.gap ?? Infinity);

    const comparesPairs = parties <= MAX_PARTIES_WITH_GAP_ROWS;
    const addPairRows = (needed: boolean): number =>
      needed && comparesPairs ? builder.addRows(parties * (parties - 1)) : -1;
    this.enforcesRequirement = comparesPairs && question.heedsRequirement && this.gapLimit > 0;
    this.gapRows = addPairRows(this.enforcesRequirement || this.gapLimit < Infinity);
    this.largestGapRows = addPairRows(objective === 'gap');
    this.floorRows = objective === 'worst' || 'worst' in caps || aim.floors ? builder.addRows(parties) : -1;
    this.poolRow = hasCash ? builder.addRows(1) : -1;
    this.sumRows = new Map(
      SUMS.filter((criterion) => criterion in caps).map((criterion) => [criterion, builder.addRows(1)]),
    );
    this.packRows = new Map(packed.map((item) => [item, builder.addRows(1, { equations: true })]));
    this.ceilings = ceilingsOf(problem, loose, (count) => builder.addRows(count));

    const marks = new Int32Array(problem.items);
    for (const choice of choices) {
      builder.startChoice();
      for (const parcel of choice) this.addParcel(parcel, marks);
    }
    this.addWaste();
    if (hasCash) this.addCash();
    if (objective === 'gap' || objective === 'worst') this.addLevel(objective);
    this.program = builder.build();
  }

  /** The place of a pair's row among those of one kind. */
  pairOffset(party: number, other: number): number {
    return party * (this.problem.parties - 1) + (other > party ? other - 1 : other);
  }

  /** How many units of a criterion's loss make one unit of the program. */
  unitOf(criterion: Criterion): number {
    return criterion === 'moves' || criterion === 'sales' ? 1 : this.scale;
  }

  /** More than any standing or gap that the best cash for a placement leads to. */
  private get reach(): number {
    const { parties, magnitude, share } = this.problem;
    return (2 * parties * magnitude * Math.max(...share)) / Math.min(...share);
  }

  private addParcel(parcel: Parcel, marks: Int32Array): void {
    const { problem, builder } = this;
    const { holder, items } = parcel;
    const moves = sum(items.map((item) => movesOf(this.aim, item, holder)));
    if (holder === problem.parties) {
      const proceeds = sum(items.map((item) => problem.proceeds[item]));
      this.startColumn({ total: -proceeds, moves, sales: items.length });
      builder.addEntry(this.poolRow, -proceeds / this.scale);
    } else {
      const underCeilings = items.flatMap((item) =>
        problem.groupsOf[item].flatMap((group) => {
          const ceiling = this.ceilings.get(group);
          return ceiling
            ? { ceiling, rewardTo: (judge: number) => rewardUnder(problem, group, item, judge) }
            : [];
        }),
      );
      const worthTo = (judge: number): number => {
        let worth = worthOfParcel(problem, parcel, judge, marks);
        for (const { ceiling, rewardTo } of underCeilings)
          if (judge !== holder && ceiling.isTight[judge]) worth -= rewardTo(judge);
        return worth;
      };
      this.startColumn({ total: -worthTo(holder), moves });
      this.addToLot(holder, worthTo);
      for (const { ceiling, rewardTo } of underCeilings)
        builder.addEntry(ceiling.firstRow + holder, rewardTo(holder) / this.scale);
    }
    for (const item of items) {
      const row = this.packRows.get(item);
      if (row !== undefined) builder.addEntry(row, 1);
    }
  }

  private addWaste(): void {
    for (const { firstRow, rewards } of this.ceilings.values()) {
      rewards.forEach((most, party) => {
        this.builder.startChoice();
        for (const waste of [0, most]) {
          this.startColumn({ total: waste });
          this.addToLot(party, (judge) => (judge === party ? -waste : 0));
          this.builder.addEntry(firstRow + party, -waste / this.scale);
        }
      });
    }
  }

  /** Each party's cash is a choice between the most they could receive, nothing, and the most they could pay. */
  private addCash(): void {
    const { parties, leastCash, proceeds, cash } = this.problem;
    const least = leastCash.map((amount) => Math.max(amount, -this.reach));
    for (const party of range(parties)) {
      const most = Math.min(this.reach, cash + sum(proceeds) - sum(least) + least[party]);
      this.builder.startChoice();
      for (const amount of new Set([0, least[party], most])) {
        this.startColumn({ paid: Math.max(0, -amount) });
        this.addToLot(party, () => amount);
        this.builder.addEntry(this.poolRow, amount / this.scale);
      }
    }
  }

  /** The largest gap, or the worst-off standing. A gap below zero is no better, but it steers the branching. */
  private addLevel(objective: 'gap' | 'worst'): void {
    const { builder, problem } = this;
    const { parties, share } = problem;
    builder.startChoice();
    for (const loss of [-this.reach, this.reach]) {
      this.startColumn({ [objective]: loss });
      if (objective === 'worst') {
        for (const party of range(parties))
          builder.addEntry(this.floorRows + party, (-loss * share[party]) / this.scale);
      } else if (this.largestGapRows >= 0) {
        for (const pair of range(parties * (parties - 1)))
          builder.addEntry(this.largestGapRows + pair, -loss / this.scale);
      }
    }
  }

  private startColumn(losses: Sums): void {
    const scaled = (criterion: Criterion): number => (losses[criterion] ?? 0) / this.unitOf(criterion);
    // Any division that meets the requirement will do; valuable ones are the likeliest to.
    this.builder.startColumn(
      -scaled(this.question.objective === 'unmet' ? 'total' : this.question.objective),
    );
    for (const [criterion, row] of this.sumRows) this.builder.addEntry(row, scaled(criterion));
  }

  private addToLot(holder: number, worthTo: (judge: number) => number): void {
    const { builder, scale } = this;
    const { parties, weight } = this.problem;
    const own = worthTo(holder) / scale;
    if (this.floorRows >= 0) builder.addEntry(this.floorRows + holder, -own);
    for (const first of [this.gapRows, this.largestGapRows]) {
      for (let other = 0; other < parties && first >= 0; other++) {
        if (other === holder) continue;
        const seen = this.aim.envy ? worthTo(other) / scale : own;
        builder.addEntry(first + this.pairOffset(other, holder), weight[other * parties + holder] * seen);
        builder.addEntry(first + this.pairOffset(holder, other), -weight[other * parties + holder] * own);
      }
    }
  }
}
