import { expectOneOf } from '../basics/one-of.ts';
import type { Progress } from '../common/progress.ts';
import { faultAt, type Fault } from '../faults/fault.ts';
import { InputError } from '../faults/input-error.ts';
import { amountFormatter, parseDecimal, toDecimal, type Amount } from '../money/amount.ts';
import { refinementsOf } from '../paper/cakes.ts';
import { unlessStopped, type Cake, type Fairness } from '../paper/oracle.ts';
import { certifyStrip, shortfallOf, toStripResult } from './certificate.ts';
import { compileStrip } from './compile.ts';
import { stripCoverageOf } from './coverage.ts';
import { burdensOf, gainsOf, pieceWorth, type Strip } from './model.ts';
import { EFFORTS, STRIP_GOALS, type Effort, type StripCaseFile, type StripResult } from './schema.ts';

/** Each falls back on what the case has stored, and then on its default. */
export interface StripRequest {
  /** Default `envy-free`. */
  readonly goal?: Fairness;
  /** The envy or inequity allowed, as a decimal. Default: one minor unit. */
  readonly epsilon?: string;
  /** `brief` refuses an envy-free division after about a second of work. Default `long`, which is twenty times that. */
  readonly effort?: Effort;
}

/** Questions about a piece's worth. Counting work, not time, keeps the answer the same on every machine. */
const WORK_LIMIT = { brief: 10_000_000, long: 200_000_000 };

/** The most that gains and burdens, without their signs, add up to for any party. */
function grossWorth({ parties }: Strip): Amount {
  return Math.max(...parties.map((party) => Math.min(party.cap, gainsOf(party)) - burdensOf(party)));
}

export function epsilonOf(strip: Pick<Strip, 'digits'>, text: string | undefined): Amount {
  if (text === undefined) return 1;
  const parsed = parseDecimal(text, strip.digits);
  if ('amount' in parsed && parsed.amount > 0) return parsed.amount;
  const site = { path: ['epsilon'] };
  const least = toDecimal(1, strip.digits);
  throw new InputError(
    'fault' in parsed
      ? faultAt(site, 'tolerance.unreadable', { text, why: parsed.fault, least })
      : faultAt(site, 'tolerance.belowLeast', { text, least }),
  );
}

/** `spentEffort` is the effort whose limit ended the work, if one did. */
function refusal(
  strip: Strip,
  goal: Fairness,
  epsilon: Amount,
  closest: Amount,
  spentEffort?: Effort,
): Fault {
  const money = amountFormatter(strip.currency);
  const miss = { epsilon: money(epsilon), closest: closest < Infinity ? money(closest) : undefined };
  const coverage = stripCoverageOf(strip, goal);
  if (coverage.theorem === null) {
    return faultAt({ path: ['goal'] }, 'strip.noTheorem', {
      goal,
      reason: coverage.reason,
      closest: miss.closest,
    });
  }
  if (!spentEffort) return faultAt({ path: ['epsilon'] }, 'tolerance.tooFine', miss);
  const values = { ...miss, steps: WORK_LIMIT[spentEffort] };
  return spentEffort === 'long'
    ? faultAt({ path: ['epsilon'] }, 'tolerance.notReached', values)
    : faultAt({ path: ['effort'] }, 'tolerance.notReachedBriefly', values);
}

/** Work for equity always converges, and work where no division need exist is never worth much. */
function effortFor(strip: Strip, goal: Fairness, asked: Effort): Effort {
  if (stripCoverageOf(strip, goal).theorem === null) return 'brief';
  return goal === 'equitable' ? 'long' : asked;
}

/**
 * Gives each party one connected piece, with envy or inequity of at most epsilon. A case that no theorem
 * covers is tried too. Throws an `InputError` when the case is faulty or epsilon is not reached.
 */
export function divideStrip(
  file: StripCaseFile,
  request: StripRequest = {},
  onProgress?: (progress: Progress<StripResult>) => void,
): StripResult {
  expectOneOf('the case’s kind', ['cake'], file.kind);
  const strip = compileStrip(file);
  const goal = request.goal ?? file.goal ?? 'envy-free';
  expectOneOf('the goal', STRIP_GOALS, goal);
  const epsilon = epsilonOf(strip, request.epsilon ?? file.epsilon);
  expectOneOf('the effort', EFFORTS, request.effort ?? 'long');
  const effort = effortFor(strip, goal, request.effort ?? 'long');
  let workLeft = WORK_LIMIT[effort];
  const cake: Cake = {
    length: strip.length,
    valuations: strip.parties.map(pieceWorth).map((worth) => (from, to) => {
      workLeft--;
      return worth(from, to);
    }),
  };

  let closest = Infinity;
  const result = unlessStopped(() => {
    for (const { pieces } of refinementsOf(cake, goal, { shouldStop: () => workLeft < 0 })) {
      const certificate = certifyStrip(strip, pieces);
      if (shortfallOf(certificate, goal) >= closest) continue;
      closest = shortfallOf(certificate, goal);
      const result = toStripResult(strip, certificate, goal, epsilon);
      if (closest <= epsilon) return result;
      // Each grid about halves the shortfall, so progress is in its logarithm.
      const fraction =
        1 - Math.log(closest / epsilon) / Math.log(Math.max(closest, grossWorth(strip)) / epsilon);
      onProgress?.({ fraction, result });
    }
    return null;
  });
  if (!result)
    throw new InputError(refusal(strip, goal, epsilon, closest, workLeft < 0 ? effort : undefined));
  return result;
}
