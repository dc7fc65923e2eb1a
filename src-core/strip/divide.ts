import { refinementsOf } from '../cake/cakes.ts';
import { unlessStopped, type Cake, type Fairness } from '../cake/oracle.ts';
import type { Progress } from '../cake/progress.ts';
import { InputError } from '../input-error.ts';
import { amountFormatter, parseDecimal, toDecimal, type Amount } from '../money/amount.ts';
import { expectOneOf } from '../one-of.ts';
import { certifyStrip, shortfallOf, toCakeResult } from './certificate.ts';
import { compileStrip } from './compile.ts';
import { stripCoverageOf } from './coverage.ts';
import { burdensOf, gainsOf, pieceWorth, type Strip } from './model.ts';
import { CAKE_GOALS, type CakeCaseFile, type CakeResult } from './schema.ts';

/** Each falls back on what the case has stored, and then on its default. */
export interface CakeRequest {
  /** Default `envy-free`. */
  readonly goal?: Fairness;
  /** The envy or inequity allowed, as a decimal. Default: one minor unit. */
  readonly epsilon?: string;
}

/** Questions about a piece's worth. Counting work, not time, keeps the answer the same on every machine. */
const WORK_LIMIT = { covered: 200_000_000, uncovered: 10_000_000 };

/** The most that gains and burdens, without their signs, add up to for any party. */
function grossWorth({ parties }: Strip): Amount {
  return Math.max(...parties.map((party) => Math.min(party.cap, gainsOf(party)) - burdensOf(party)));
}

export function epsilonOf(strip: Pick<Strip, 'digits'>, text: string | undefined): Amount {
  if (text === undefined) return 1;
  const parsed = parseDecimal(text, strip.digits);
  if ('amount' in parsed && parsed.amount > 0) return parsed.amount;
  const fault = 'fault' in parsed ? parsed.fault : 'is too small to reach';
  const least = toDecimal(1, strip.digits);
  const message = `The tolerance (epsilon) "${text.slice(0, 40)}" ${fault}. The least is ${least}.`;
  throw new InputError([{ path: ['epsilon'], message }]);
}

function refusal(strip: Strip, goal: Fairness, epsilon: Amount, closest: Amount): InputError {
  const money = amountFormatter(strip.currency);
  const coverage = stripCoverageOf(strip, goal);
  const [message, path] =
    coverage.theorem === null
      ? [`No ${goal} division was found, and none need exist. ${coverage.reason}`, 'goal']
      : [
          `The tolerance (epsilon) of ${money(epsilon)} is too small to finish with these parties and figures.`,
          'epsilon',
        ];
  const advice = closest < Infinity ? ` A tolerance of ${money(closest)} can be met.` : '';
  return new InputError([{ path: [path], message: message + advice }]);
}

/**
 * Gives each party one connected piece, with envy or inequity of at most epsilon. A case that no theorem
 * covers is tried too. Throws an `InputError` when the case is faulty or epsilon is not reached.
 */
export function runCakeJob(
  file: CakeCaseFile,
  request: CakeRequest = {},
  onProgress?: (progress: Progress<CakeResult>) => void,
): CakeResult {
  expectOneOf('the case’s kind', ['cake'], file.kind);
  const strip = compileStrip(file);
  const goal = request.goal ?? file.goal ?? 'envy-free';
  expectOneOf('the goal', CAKE_GOALS, goal);
  const epsilon = epsilonOf(strip, request.epsilon ?? file.epsilon);
  let workLeft = WORK_LIMIT[stripCoverageOf(strip, goal).theorem ? 'covered' : 'uncovered'];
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
      const result = toCakeResult(strip, certificate, goal, epsilon);
      if (closest <= epsilon) return result;
      // Each grid about halves the shortfall, so progress is in its logarithm.
      const fraction =
        1 - Math.log(closest / epsilon) / Math.log(Math.max(closest, grossWorth(strip)) / epsilon);
      onProgress?.({ fraction, result });
    }
    return null;
  });
  if (!result) throw refusal(strip, goal, epsilon, closest);
  return result;
}
