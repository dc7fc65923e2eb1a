import { asPercent } from '../../text/number-format.ts';

/** A percentage is printed to two decimals. */
const HUNDREDTHS_OF_A_PER_CENT = 10_000n;

function commonDivisor(a: bigint, b: bigint): bigint {
  return b === 0n ? a : commonDivisor(b, a % b);
}

export function isExactPercent(part: bigint, whole: bigint): boolean {
  return (part * HUNDREDTHS_OF_A_PER_CENT) % whole === 0n;
}

/** `25%`, but `7/12`: a sum worked out again from a rounded percentage would not match the one on the paper. */
export function exactPart(share: number, among: readonly number[], locale: string | undefined): string {
  const part = BigInt(share);
  const whole = among.reduce((total, each) => total + BigInt(each), 0n);
  if (isExactPercent(part, whole)) return asPercent(share / Number(whole), locale);
  const divisor = commonDivisor(part, whole);
  return `${part / divisor}/${whole / divisor}`;
}
