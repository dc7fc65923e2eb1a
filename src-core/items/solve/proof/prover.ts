import { firstDifference, type Losses } from '../model/aim.ts';
import type { Judge } from '../model/evaluator.ts';
import { isBelowFloor, plainFloor, stepOf } from './arithmetic.ts';
import { canEnumerate, Partitioner } from './partition.ts';
import { isRelaxable, type Question } from './relaxation.ts';
import { Tree } from './tree.ts';

/** Three edits rarely bind, so a tree only heeds them once they have stood in the way of this many placements. */
const MAX_HINDRANCES = 8;

/** What is known about a division with these losses. Plain data, as it crosses between threads. */
export interface Proof {
  readonly losses: Losses;
  /** On how many criteria, from the first, no division is better. */
  readonly settled: number;
  /** On the next criterion, no division that does as well on those has a smaller loss. */
  readonly leastLoss: number;
}

/** The question whether the judge's best can be bettered on the criterion at `position`. */
export function questionAt({ aim, best }: Judge, position: number, requirementBinds = false): Question {
  const caps = aim.criteria
    .slice(0, position)
    .map((criterion) => [criterion, best.losses[criterion]] as const);
  const heedsRequirement =
    position === 0 || (best.losses.unmet === 0 && (aim.oneRemoval || requirementBinds));
  return { objective: aim.criteria[position], caps: Object.fromEntries(caps), heedsRequirement };
}

/** How much of a proof carries over to the judge's best, which is no worse than the division it was made for. */
export function carriedOver({ aim, best, problem }: Judge, proof: Proof): Proof {
  const changed = firstDifference(aim, proof.losses, best.losses, problem.tie);
  if (changed >= proof.settled) return { ...proof, losses: best.losses };
  // A criterion that was settled has improved within the tolerance. It stays settled; later ones open again.
  return { losses: best.losses, settled: changed + 1, leastLoss: -Infinity };
}

/** Settles the criteria one after another, following the judge's best as it improves. */
export class Prover {
  private readonly judge: Judge;
  /** By position of the criterion. */
  private readonly floors: readonly number[];
  private known: Proof;
  private tree: Tree | null = null;
  private partitioner: Partitioner | null = null;
  private treeLead = 0;
  private hindrances = 0;

  constructor(judge: Judge, known?: Proof) {
    this.judge = judge;
    this.floors = judge.aim.criteria.map((criterion) => plainFloor(judge.problem, criterion));
    this.known = known ?? { losses: judge.best.losses, settled: 0, leastLoss: -Infinity };
    this.follow();
  }

  get proof(): Proof {
    this.follow();
    return { ...this.known, leastLoss: Math.max(this.known.leastLoss, this.tree?.leastLoss ?? -Infinity) };
  }

  get settled(): number {
    if (this.known.losses !== this.judge.best.losses) this.follow();
    return this.known.settled;
  }

  /** Whether more work can settle nothing more. */
  get isStuck(): boolean {
    const { aim, problem } = this.judge;
    return this.settled === aim.criteria.length || this.tree?.isFinished === true || !isRelaxable(problem);
  }

  /** Does a small, bounded piece of work, of which enumeration, where it applies, gets four fifths. */
  advance(): void {
    if (this.isStuck) return;
    const { judge } = this;
    const { settled } = this.known;
    const criterion = judge.aim.criteria[settled];
    const before = judge.work;
    if (!this.tree) {
      this.tree = new Tree(judge, questionAt(judge, settled, this.hindrances > MAX_HINDRANCES));
      // Enumeration knows nothing of earlier criteria, so it serves for the first only.
      if (settled === 1 && canEnumerate(judge.problem, criterion))
        this.partitioner ??= new Partitioner(judge, criterion);
    }
    if (this.partitioner && this.treeLead > 0) {
      this.partitioner.advance();
      this.treeLead -= (judge.work - before) / 4;
    } else {
      this.advanceTree(this.tree);
      this.treeLead += judge.work - before;
    }
    if (this.isAnswered) this.follow();
  }

  private get isAnswered(): boolean {
    return this.tree?.isProof === true || this.partitioner?.isProof === true;
  }

  private advanceTree(tree: Tree): void {
    const { judge } = this;
    const before = judge.hindered;
    tree.advance();
    this.hindrances += judge.hindered - before;
    const shouldHeed = this.hindrances > MAX_HINDRANCES && judge.best.losses.unmet === 0;
    if (shouldHeed && !tree.question.heedsRequirement && !tree.isFinished) this.tree = null;
  }

  private follow(): void {
    const { judge, known } = this;
    if (firstDifference(judge.aim, known.losses, judge.best.losses, judge.problem.tie) < known.settled)
      this.tree = this.partitioner = null;
    this.known = carriedOver(judge, known);
    while (this.known.settled < judge.aim.criteria.length && this.isNextSettled()) {
      this.known = { ...this.known, settled: this.known.settled + 1, leastLoss: -Infinity };
      this.tree = this.partitioner = null;
    }
  }

  private isNextSettled(): boolean {
    const { problem, aim, best, exact } = this.judge;
    const criterion = aim.criteria[this.known.settled];
    const target = best.losses[criterion] - (this.tree?.step ?? stepOf(problem, aim, criterion));
    if (target < this.floors[this.known.settled] - problem.tie || isBelowFloor(problem, criterion, target))
      return true;
    return exact && this.isAnswered;
  }
}
