import { SIMPLEX_WORK } from '../model/work.ts';
import { Basis } from './basis.ts';
import type { Program } from './program.ts';

// An import is looked up at each use, while a local constant is compiled into the inner loops.
const WORK = SIMPLEX_WORK;

// The program is scaled so that an average item is about one, which lets these be absolute.
const FEASIBILITY_TOLERANCE = 1e-10;
const SMALLEST_PIVOT = 1e-9;

/** Added to each reduced cost in the ratio test, so that among ties the largest pivot comes first. */
const TIE_BREAK = 1e-13;

/** The least by which the prices overshoot a cutoff. */
const OVERSHOOT = 1e-6;

/** Covers the rounding of a bound's sums, as a part of the size of their terms. Proofs rest on this one. */
const ROUNDING_MARGIN = 1e-14;

/**
 * The dual simplex method for a `Program`: maximise the gain, taking one unit of each choice, within the
 * rows' limits. It only proposes prices for the rows. `bound` turns any prices into a valid bound from the
 * program's own data, so an error here can weaken a proof but cannot falsify one.
 */
export class Simplex {
  readonly program: Program;
  readonly basis: Basis;
  /** By column: 1 while the current branch rules it out. */
  readonly banned: Uint8Array;
  /** By choice: how many of its columns are not banned. */
  readonly open: Int32Array;
  /** By choice: the best score among its open columns, as of the last `bound`. */
  readonly bestScore: Float64Array;
  work = 0;
  private readonly direction: Float64Array;
  private readonly slopes: Float64Array;
  /** By choice: the column that would overtake its key first, and after how long a step. */
  private readonly enteringOf: Int32Array;
  private readonly ratios: Float64Array;
  /** The first `activeCount` entries are the choices that still have something to decide. */
  private readonly activeChoices: Int32Array;
  private activeCount = 0;
  /** Slopes below this are rounding noise in the current direction. */
  private pivotTolerance = 0;

  constructor(program: Program) {
    const { choices, columns, rows, firstColumn } = program;
    this.program = program;
    this.basis = new Basis(program);
    this.banned = new Uint8Array(columns + rows);
    program.isEquation.forEach((flag, row) => (this.banned[columns + row] = flag));
    this.open = Int32Array.from(
      { length: choices },
      (_, choice) => firstColumn[choice + 1] - firstColumn[choice],
    );
    this.bestScore = new Float64Array(choices);
    this.direction = new Float64Array(rows);
    this.slopes = new Float64Array(columns);
    this.enteringOf = new Int32Array(choices);
    this.ratios = new Float64Array(choices);
    this.activeChoices = new Int32Array(choices);
  }

  /** Pivots until the relaxation is solved or falls below `cutoff`, at most `limit` times. False if cut off by that. */
  solve(cutoff: number, limit: number): boolean {
    for (let pivots = 0; pivots < limit; pivots++) {
      this.repairKeys();
      const leaving = this.chooseLeaving();
      if (leaving < 0) return true;
      if (!this.pivot(leaving, this.basis.objective() - cutoff)) return true;
    }
    return false;
  }

  /** The Lagrangian bound: no choice of open columns within the limits gains more. Also refreshes their scores. */
  bound(): number {
    const { choices, rows, firstColumn, gain, isEquation, rowSize } = this.program;
    const { prices, limits, scores } = this.basis;
    const safe = this.direction;
    let bound = 0;
    let size = this.program.gainSize;
    for (let row = 0; row < rows; row++) {
      safe[row] = isEquation[row] ? prices[row] : Math.max(0, prices[row]);
      bound += safe[row] * limits[row];
      size += Math.abs(safe[row]) * (rowSize[row] + Math.abs(limits[row]));
    }
    for (let choice = 0; choice < choices; choice++) {
      let best = -Infinity;
      for (let column = firstColumn[choice]; column < firstColumn[choice + 1]; column++) {
        if (this.banned[column]) continue;
        scores[column] = gain[column] - this.dot(column, safe);
        if (scores[column] > best) best = scores[column];
      }
      this.bestScore[choice] = best;
      bound += best;
    }
    this.work += this.program.columns;
    // A NaN bounds nothing.
    return Number.isNaN(bound) ? Infinity : bound + size * ROUNDING_MARGIN;
  }

  private dot(column: number, byRow: Float64Array): number {
    const { firstEntry, entryRow, entryValue } = this.program;
    const end = firstEntry[column + 1];
    let total = 0;
    for (let entry = firstEntry[column]; entry < end; entry++)
      total += entryValue[entry] * byRow[entryRow[entry]];
    this.work += end - firstEntry[column];
    return total;
  }

  private isInfeasible(column: number, amount: number): boolean {
    return amount < -FEASIBILITY_TOLERANCE || (amount > FEASIBILITY_TOLERANCE && this.banned[column] === 1);
  }

  /** Leaves infeasibility only where a pivot can reach it: among the basic columns that are no keys. */
  private repairKeys(): void {
    const { choices, rows, columns, choiceOf, firstColumn } = this.program;
    const { basis, banned } = this;
    for (let choice = 0; choice < choices; choice++) {
      if (!banned[basis.keys[choice]] || basis.siblings[choice] > 0) continue;
      let best = -1;
      for (let column = firstColumn[choice]; column < firstColumn[choice + 1]; column++) {
        if (!banned[column] && (best < 0 || basis.scores[column] > basis.scores[best])) best = column;
      }
      basis.replaceKey(choice, best);
    }
    basis.updateKeyAmounts();
    for (let position = 0; position < rows; position++) {
      const column = basis.basics[position];
      if (column >= columns || this.isInfeasible(column, basis.amounts[position])) continue;
      const choice = choiceOf[column];
      if (this.isInfeasible(basis.keys[choice], basis.keyAmounts[choice])) basis.promoteToKey(position);
    }
    this.work += WORK.keyRepairPerChoice * choices + WORK.keyRepairPerRow * rows;
  }

  /** The steepest edge: the infeasibility that is largest for the length of its row of the inverse. */
  private chooseLeaving(): number {
    const { basics, amounts } = this.basis;
    let leaving = -1;
    let steepest = 0;
    for (let position = 0; position < basics.length; position++) {
      if (!this.isInfeasible(basics[position], amounts[position])) continue;
      const steepness = amounts[position] ** 2 / this.basis.squaredLength(position);
      if (steepness <= steepest) continue;
      steepest = steepness;
      leaving = position;
    }
    return leaving;
  }

  /** One step of the prices. False when the solve must end: the objective fell by `headroom`, or the pivot is unsafe. */
  private pivot(leaving: number, headroom: number): boolean {
    const { rows, columns } = this.program;
    const { basis, direction, banned, enteringOf, ratios, activeChoices } = this;
    let infeasibility = Math.abs(basis.amounts[leaving]);
    basis.readRow(leaving, basis.amounts[leaving] < 0 ? 1 : -1, direction);
    this.pivotTolerance = SMALLEST_PIVOT;
    for (let row = 0; row < rows; row++)
      this.pivotTolerance = Math.max(this.pivotTolerance, SMALLEST_PIVOT * Math.abs(direction[row]));
    this.measureSlopes();

    let slack = -1;
    let slackRatio = Infinity;
    for (let row = 0; row < rows; row++) {
      if (direction[row] > -this.pivotTolerance || banned[columns + row] || basis.isBasic[columns + row])
        continue;
      const ratio = Math.max(0, basis.prices[row]) / -direction[row];
      if (ratio >= slackRatio) continue;
      slackRatio = ratio;
      slack = columns + row;
    }

    // The long-step ratio test: choices that are not split change their key on the way, while infeasibility is left.
    for (let step = 0; ;) {
      let choice = -1;
      let ratio = slackRatio;
      for (let at = 0; at < this.activeCount; at++) {
        const active = activeChoices[at];
        if (ratios[active] < ratio) {
          choice = active;
          ratio = ratios[active];
        }
      }
      this.work += this.activeCount;
      if (ratio === Infinity || (ratio - step) * infeasibility > headroom) {
        // Overshooting a little lets `bound` confirm the cutoff despite its margin.
        const needed = step + Math.max(0, headroom) / infeasibility;
        this.movePrices(Math.min(ratio, 2 * needed + OVERSHOOT));
        return false;
      }
      headroom -= (ratio - step) * infeasibility;
      step = ratio;
      const entering = choice < 0 ? slack : enteringOf[choice];
      const reduction = choice < 0 ? Infinity : this.slopes[basis.keys[choice]] - this.slopes[entering];
      if (reduction >= infeasibility - FEASIBILITY_TOLERANCE || basis.siblings[choice] > 0) {
        this.movePrices(step);
        return basis.exchange(leaving, entering);
      }
      infeasibility -= reduction;
      basis.replaceKey(choice, entering);
      this.findEntering(choice, step);
    }
  }

  private measureSlopes(): void {
    const { choices, firstColumn } = this.program;
    const { keys, siblings } = this.basis;
    this.activeCount = 0;
    for (let choice = 0; choice < choices; choice++) {
      if (this.open[choice] === 1 && siblings[choice] === 0) continue;
      for (let column = firstColumn[choice]; column < firstColumn[choice + 1]; column++) {
        if (!this.banned[column] || column === keys[choice])
          this.slopes[column] = this.dot(column, this.direction);
      }
      this.activeChoices[this.activeCount++] = choice;
      this.findEntering(choice, 0);
    }
  }

  private findEntering(choice: number, earliest: number): void {
    const { firstColumn } = this.program;
    const { scores, keys, isBasic } = this.basis;
    const key = keys[choice];
    let soonest = Infinity;
    for (let column = firstColumn[choice]; column < firstColumn[choice + 1]; column++) {
      if (this.banned[column] || isBasic[column]) continue;
      const closing = this.slopes[key] - this.slopes[column];
      if (closing < this.pivotTolerance) continue;
      const ratio = (Math.max(0, scores[key] - scores[column]) + TIE_BREAK) / closing;
      if (ratio >= soonest) continue;
      soonest = ratio;
      this.enteringOf[choice] = column;
    }
    this.ratios[choice] = Math.max(earliest, soonest);
    this.work += WORK.ratioTestPerColumn * (firstColumn[choice + 1] - firstColumn[choice]);
  }

  private movePrices(step: number): void {
    const { firstColumn, rows } = this.program;
    const { prices, scores } = this.basis;
    for (let row = 0; row < rows; row++) prices[row] += step * this.direction[row];
    for (let at = 0; at < this.activeCount; at++) {
      const choice = this.activeChoices[at];
      for (let column = firstColumn[choice]; column < firstColumn[choice + 1]; column++) {
        scores[column] -= step * this.slopes[column];
      }
    }
  }
}
