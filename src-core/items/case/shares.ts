import { LIMITS } from '../../basics/limits.ts';
import { excerpt } from '../../faults/excerpt.ts';
import type { Problem } from '../../faults/input-error.ts';
import { placeIn } from '../../kind/field-reader.ts';
import { parseDecimal } from '../../money/amount.ts';
import { SHARE_DIGITS } from './model.ts';
import type { PartyEntry } from './schema.ts';

const ONE = 10n ** BigInt(SHARE_DIGITS);
const LARGEST = BigInt(LIMITS.share) * ONE;
/** From here on, a share reads as a percentage. */
const PERCENTAGE = 10n * ONE;
const FRACTION = /^(?:(\d{1,9}) )?(\d{1,9})\/(\d{1,9})$/;

/** A share of `millionths / divisor`. */
interface Share {
  readonly millionths: bigint;
  readonly divisor: bigint;
  readonly isFraction: boolean;
}

function parseShare(text = '1'): Share | undefined {
  const fraction = FRACTION.exec(text);
  let share: Share;
  if (fraction) {
    const [whole, above, divisor] = [fraction.at(1) ?? '0', fraction[2], fraction[3]].map(BigInt);
    share = { millionths: (whole * divisor + above) * ONE, divisor, isFraction: true };
  } else {
    const parsed = parseDecimal(text, SHARE_DIGITS);
    share = { millionths: BigInt('amount' in parsed ? parsed.amount : 0), divisor: 1n, isFraction: false };
  }
  return share.millionths > 0n && share.millionths <= LARGEST * share.divisor ? share : undefined;
}

function commonDivisor(a: bigint, b: bigint): bigint {
  return b === 0n ? a : commonDivisor(b, a % b);
}

/** No decimal holds a third, so shares with a fraction among them become the smallest whole numbers in their ratio. */
function weightsOf(shares: readonly Share[]): bigint[] {
  if (!shares.some((share) => share.isFraction)) return shares.map((share) => share.millionths);
  const product = shares.reduce((all, { divisor }) => all * divisor, 1n);
  const scaled = shares.map(({ millionths, divisor }) => (millionths * product) / divisor);
  const unit = scaled.reduce(commonDivisor);
  return scaled.map((weight) => (weight / unit) * ONE);
}

function problemWith(parties: readonly PartyEntry[], index: number, cause: string): Problem {
  const { path, label } = placeIn('parties', 'Party', index, parties[index].name);
  return { path: [...path, 'share'], message: `${label}: ${cause}.` };
}

const isPercentage = ({ millionths, divisor }: Share): boolean => millionths >= PERCENTAGE * divisor;

const isBelowOne = ({ millionths, divisor }: Share): boolean => millionths < ONE * divisor;

/** Each party's share in millionths, or else why the shares cannot be used. */
export function readShares(parties: readonly PartyEntry[]): { shares: number[] } | { problems: Problem[] } {
  const parsed = parties.map((party) => parseShare(party.share));
  const shares = parsed.filter((share) => share !== undefined);
  const hasPercentage = shares.some(isPercentage);
  const problems = parsed.flatMap((share, index) => {
    const given = `the share "${excerpt(parties[index].share?.trim() ?? '')}"`;
    if (!share) {
      const rule = 'a number above zero and up to a billion, with at most six decimals, or a fraction';
      return problemWith(parties, index, `${given} must be ${rule}`);
    }
    const isMixed = hasPercentage && share.isFraction && isBelowOne(share);
    const advice = 'write all the shares as fractions, or all as percentages';
    return isMixed ? problemWith(parties, index, `${given} stands beside percentages; ${advice}`) : [];
  });
  if (problems.length > 0) return { problems };

  const weights = weightsOf(shares);
  if (weights.every((weight) => weight <= LARGEST)) return { shares: weights.map(Number) };
  const first = shares.findIndex((share) => share.isFraction);
  const cause = 'as whole numbers in the same ratio, the shares are beyond the limit of a billion';
  return { problems: [problemWith(parties, first, cause)] };
}

/** A file's absent share is 1. That fits beside 2 or 3, but beside percentages or fractions it is an oversight. */
export function forgottenShares(parties: readonly PartyEntry[]): Problem[] {
  const given = parties.flatMap((party) => parseShare(party.share) ?? []);
  if (!given.some((share) => isPercentage(share) || isBelowOne(share))) return [];
  const cause = 'the share is blank, which would count as 1';
  return parties.flatMap(({ share }, index) =>
    share === undefined ? problemWith(parties, index, cause) : [],
  );
}
