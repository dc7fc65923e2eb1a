import { LIMITS } from '../../basics/limits.ts';
import { within, type Site } from '../../basics/place.ts';
import { siteIn } from '../../common/field-reader.ts';
import { faultAt, type Fault } from '../../faults/fault.ts';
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

function siteOfShare(parties: readonly PartyEntry[], index: number): Site {
  return within(siteIn('parties', index, parties[index].name), 'share');
}

const isPercentage = ({ millionths, divisor }: Share): boolean => millionths >= PERCENTAGE * divisor;

const isBelowOne = ({ millionths, divisor }: Share): boolean => millionths < ONE * divisor;

/** Each party's share in millionths, or else why the shares cannot be used. */
export function readShares(parties: readonly PartyEntry[]): { shares: number[] } | { faults: Fault[] } {
  const parsed = parties.map((party) => parseShare(party.share));
  const shares = parsed.filter((share) => share !== undefined);
  const hasPercentage = shares.some(isPercentage);
  const faults = parsed.flatMap((share, index): Fault | [] => {
    const text = parties[index].share?.trim() ?? '';
    if (!share) return faultAt(siteOfShare(parties, index), 'share.unreadable', { text });
    const isMixed = hasPercentage && share.isFraction && isBelowOne(share);
    return isMixed ? faultAt(siteOfShare(parties, index), 'share.besidePercentages', { text }) : [];
  });
  if (faults.length > 0) return { faults };

  const weights = weightsOf(shares);
  if (weights.every((weight) => weight <= LARGEST)) return { shares: weights.map(Number) };
  const first = shares.findIndex((share) => share.isFraction);
  return { faults: [faultAt(siteOfShare(parties, first), 'share.ratioTooLarge')] };
}

/** A file's absent share is 1. That fits beside 2 or 3, but beside percentages or fractions it is an oversight. */
export function forgottenShares(parties: readonly PartyEntry[]): Fault[] {
  const given = parties.flatMap((party) => parseShare(party.share) ?? []);
  if (!given.some((share) => isPercentage(share) || isBelowOne(share))) return [];
  return parties.flatMap(({ share }, index) =>
    share === undefined ? faultAt(siteOfShare(parties, index), 'share.blank') : [],
  );
}
