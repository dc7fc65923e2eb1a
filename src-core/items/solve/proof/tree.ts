import { range } from '../../../basics/numbers.ts';
import type { Evaluator } from '../model/evaluator.ts';
import { TREE_WORK, workOfCopying } from '../model/work.ts';
import { areSymmetric, stepOf } from './arithmetic.ts';
import { Branching } from './branching.ts';
import { Domain } from './domain.ts';
import { Relaxation, type LexicographicStage } from './relaxation.ts';
import { RowLimits } from './row-limits.ts';
import { Simplex } from './simplex.ts';

const PIVOTS_AT_A_TIME = 16;

/** Each open node keeps a copy of the basis. Deeper branches are given up, and their bound stays open. */
const MAX_SAVED_BYTES = 60e6;

/** A simplex that has pivoted this often, for the size of its program, has stalled. */
const STALL_PIVOTS_PER_ROW = 20;
const STALL_PIVOTS_PER_CHOICE = 4;

/** A branch still to be explored: the one in which `item` does not go to `holder`. */
export interface OpenNode {
  readonly item: number;
  readonly holder: number;
  readonly mark: number;
  readonly bound: number;
}

/** An item with a holder, and what giving it to them would take off the bound. */
export interface OpenPlace {
  readonly item: number;
  readonly holder: number;
  readonly reducedCost: number;
}

/**
 * Branch and bound on one stage, depth first. Each branch is dropped on a bound, or ends in a placement
 * that is evaluated exactly. Better divisions met on the way go to the evaluator.
 */
export class Tree {
  readonly stage: LexicographicStage;
  /** The least improvement that it looks for. */
  readonly step: number;
  readonly branching: Branching;
  /** Narrowing it from outside makes the tree a search, and no longer a proof. */
  readonly domain: Domain;
  /** From the root down to the current branch. */
  readonly openNodes: OpenNode[] = [];
  isFinished = false;
  nodes = 0;
  private readonly evaluator: Evaluator;
  private readonly relaxation: Relaxation;
  private readonly simplex: Simplex;
  private readonly limits: RowLimits;
  private readonly symmetric: readonly (readonly number[])[];

  /** The basis at each open node. */
  private readonly saved: Uint8Array[] = [];
  /** Bounds on the gain in the current branch, and in those given up for lack of memory. */
  private bound = Infinity;
  private abandoned = -Infinity;
  private lossToBeat = Infinity;
  private pivots = 0;
  private root: { basis: Uint8Array; mark: number; bound: number; baseGain: number } | null = null;

  constructor(evaluator: Evaluator, stage: LexicographicStage) {
    const { flat, aim } = evaluator;
    this.evaluator = evaluator;
    this.stage = stage;
    this.step = stepOf(flat, aim, stage.objective);
    this.relaxation = new Relaxation(flat, aim, stage);
    this.simplex = new Simplex(this.relaxation.program);
    this.domain = new Domain(this.relaxation, this.simplex);
    this.limits = new RowLimits(this.relaxation, this.domain);
    this.branching = new Branching(this.relaxation, this.simplex, this.domain, this.limits);
    this.limits.applyTo(this.simplex.basis);
    const parties = range(flat.parties);
    this.symmetric = parties.map((party) =>
      parties.filter((other) => other !== party && areSymmetric(flat, aim, party, other)),
    );
    const { columns, entryRow } = this.relaxation.program;
    evaluator.work +=
      TREE_WORK.setup + TREE_WORK.setupPerColumn * columns + TREE_WORK.setupPerEntry * entryRow.length;
  }

  /** Whether it has shown that no division is better by `step` or more. */
  get isProof(): boolean {
    return this.isFinished && this.abandoned <= this.cutoff;
  }

  /** No division within the stage's limits has a smaller loss. */
  get leastLoss(): number {
    const open = this.openNodes.reduce(
      (most, node) => Math.max(most, node.bound),
      this.isFinished ? -Infinity : this.bound,
    );
    return -Math.max(open, this.abandoned, this.cutoff) * this.relaxation.unitOf(this.stage.objective);
  }

  /** A branch is worth exploring only if its gain could be above this. */
  get cutoff(): number {
    const { objective } = this.stage;
    const { best, flat } = this.evaluator;
    // Any solution will do, so this is below every gain: only a branch with no solution is dropped.
    if (objective === 'unmet') return -2 * this.relaxation.program.gainSize - 1;
    // The best's loss rises when it improves on an earlier criterion, but dropped branches stay dropped.
    this.lossToBeat = Math.min(this.lossToBeat, best.losses[objective]);
    // The last term keeps a division that is better by exactly one step clear of the cutoff.
    const target = this.lossToBeat - this.step + Math.min(2 * flat.tie, this.step / 2);
    return -target / this.relaxation.unitOf(objective);
  }

  /** Returns to the solved root, with what was learnt there. False if no better division can exist at all. */
  rewind(): boolean {
    if (!this.root || this.root.bound <= this.cutoff) return false;
    this.domain.undo(this.root.mark);
    this.simplex.basis.bytes.set(this.root.basis);
    this.bound = this.root.bound;
    this.openNodes.length = this.nodes = this.pivots = 0;
    this.isFinished = false;
    this.fixByReducedCost(this.simplex.bound() + this.root.baseGain - this.cutoff);
    this.root.mark = this.domain.mark;
    return true;
  }

  /** Those of items outside small groups, at the current prices. */
  openPlaces(): OpenPlace[] {
    const { banned, bestScore, basis, program } = this.simplex;
    return this.relaxation.configurations.flatMap(({ items, holder, groups }, column) => {
      if (banned[column] || groups.length > 0) return [];
      return {
        item: items[0],
        holder,
        reducedCost: bestScore[program.choiceOf[column]] - basis.scores[column],
      };
    });
  }

  /** Does a small, bounded piece of work. */
  advance(): void {
    const { simplex, limits } = this;
    if (!this.explore()) this.backtrack();
    this.evaluator.work += TREE_WORK.perAdvance + simplex.work + simplex.basis.work + limits.work;
    simplex.work = simplex.basis.work = limits.work = 0;
  }

  /** False when the current branch is done with. */
  private explore(): boolean {
    const { simplex, domain, limits, branching } = this;
    if (domain.conflicts > 0) return false;
    if (this.pivots === 0 && limits.dependOnBranch) limits.applyTo(simplex.basis);
    const solved = simplex.solve(this.cutoff - limits.baseGain, PIVOTS_AT_A_TIME);
    const bound = simplex.bound() + limits.baseGain;
    this.bound = Math.min(this.bound, bound);
    if (this.bound <= this.cutoff) return false;
    this.pivots += PIVOTS_AT_A_TIME;
    // A simplex that stalls is not waited for: branching is valid without it.
    const { rows, choices } = simplex.program;
    const hasStalled = this.pivots >= STALL_PIVOTS_PER_ROW * rows + STALL_PIVOTS_PER_CHOICE * choices;
    if (!solved && !hasStalled) return true;

    this.nodes++;
    this.pivots = 0;
    this.fixByReducedCost(bound - this.cutoff);
    if (domain.conflicts > 0) return false;
    branching.readSolution();
    if (branching.isWhole) this.evaluator.offer(branching.holders);
    const place = branching.choose();
    // The offer may have raised the cutoff.
    if (place < 0 || this.bound <= this.cutoff) return false;
    return this.branch(place);
  }

  /**
   * Bans each column that scores so far below the best of its choice that it would take the bound under the
   * cutoff.
   */
  private fixByReducedCost(headroom: number): void {
    const { banned, bestScore, basis, program } = this.simplex;
    const configurations = this.relaxation.configurations.length;
    for (let column = 0; column < configurations; column++) {
      if (!banned[column] && bestScore[program.choiceOf[column]] - basis.scores[column] > headroom)
        this.domain.ban(column);
    }
    this.evaluator.work += TREE_WORK.fixingPerColumn * configurations;
  }

  private branch(place: number): boolean {
    const { bytes } = this.simplex.basis;
    const depth = this.openNodes.length;
    if (depth * bytes.length > MAX_SAVED_BYTES) {
      this.abandoned = Math.max(this.abandoned, this.bound);
      return false;
    }
    this.root ??= {
      basis: bytes.slice(),
      mark: this.domain.mark,
      bound: this.bound,
      baseGain: this.limits.baseGain,
    };
    const holders = this.evaluator.flat.parties + 1;
    const [item, holder] = [Math.floor(place / holders), place % holders];
    this.saved[depth] ??= new Uint8Array(bytes.length);
    this.saved[depth].set(bytes);
    this.openNodes.push({ item, holder, mark: this.domain.mark, bound: this.bound });
    this.domain.assign(item, holder);
    this.evaluator.work += workOfCopying(bytes.length);
    return true;
  }

  private backtrack(): void {
    const { domain } = this;
    let node = this.openNodes.pop();
    while (node && node.bound <= this.cutoff) node = this.openNodes.pop();
    if (!node) {
      this.isFinished = true;
      return;
    }
    const { item, holder } = node;
    domain.undo(node.mark);
    this.simplex.basis.bytes.set(this.saved[this.openNodes.length]);
    this.bound = node.bound;
    this.pivots = 0;
    // Giving the item to a symmetric party would only mirror the branch just explored.
    const mirrored = this.symmetric.at(holder)?.filter((other) => domain.treatsAlike(holder, other)) ?? [];
    for (const each of [holder, ...mirrored]) domain.forbid(item, each);
  }
}
