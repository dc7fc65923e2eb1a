import { firstDifference, type Criterion, type Losses } from '../model/aim.ts';
import type { Judge } from '../model/judge.ts';
import { isBelowFloor, stepOf } from './arithmetic.ts';
import type { Question } from './relaxation.ts';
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
  private known: Proof;
  private tree: Tree | null = null;
  private hindrances = 0;

  constructor(judge: Judge, known?: Proof) {
    this.judge = judge;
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
    return this.settled === this.judge.aim.criteria.length || this.tree?.isFinished === true;
  }

  /** Does a small, bounded piece of work. */
  advance(): void {
    if (this.isStuck) return;
    const { judge } = this;
    this.tree ??= new Tree(judge, questionAt(judge, this.known.settled, this.hindrances > MAX_HINDRANCES));
    const before = judge.hindered;
    this.tree.advance();
    this.hindrances += judge.hindered - before;
    if (this.tree.isFinished) this.follow();
    else if (
      this.hindrances > MAX_HINDRANCES &&
      !this.tree.question.heedsRequirement &&
      judge.best.losses.unmet === 0
    )
      this.tree = null;
  }

  private follow(): void {
    const { judge, known } = this;
    if (firstDifference(judge.aim, known.losses, judge.best.losses, judge.problem.tie) < known.settled)
      this.tree = null;
    this.known = carriedOver(judge, known);
    while (this.known.settled < judge.aim.criteria.length && this.isNextSettled()) {
      this.known = { ...this.known, settled: this.known.settled + 1, leastLoss: -Infinity };
      this.tree = null;
    }
  }

  private isNextSettled(): boolean {
    const { problem, aim, best, exact } = this.judge;
    const criterion = aim.criteria[this.known.settled];
    const target = best.losses[criterion] - (this.tree?.step ?? stepOf(problem, aim, criterion));
    if (target < floorOf(criterion) - problem.tie || isBelowFloor(problem, criterion, target)) return true;
    return exact && this.tree?.isProof === true;
  }
}

function floorOf(criterion: Criterion): number {
  return criterion === 'total' || criterion === 'worst' ? -Infinity : 0;
}
