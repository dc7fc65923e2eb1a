import { ceilDivide, floorDivide } from './numbers.ts';

/** An exact rational number. It is never reduced, so keep chains of operations short. */
export class Fraction {
  private readonly numerator: bigint;
  /** Positive. */
  private readonly denominator: bigint;

  private constructor(numerator: bigint, denominator: bigint) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** Every finite double is a whole number over a power of two. */
  static of(number: number): Fraction {
    // The loop below would never end.
    if (!Number.isFinite(number)) throw new RangeError(`Expected a finite number, got ${number}.`);
    let denominator = 1n;
    for (; !Number.isInteger(number); number *= 2) denominator *= 2n;
    return new Fraction(BigInt(number), denominator);
  }

  plus({ numerator, denominator }: Fraction): Fraction {
    return new Fraction(
      this.numerator * denominator + numerator * this.denominator,
      this.denominator * denominator,
    );
  }

  minus({ numerator, denominator }: Fraction): Fraction {
    return this.plus(new Fraction(-numerator, denominator));
  }

  times({ numerator, denominator }: Fraction): Fraction {
    return new Fraction(this.numerator * numerator, this.denominator * denominator);
  }

  /** The divisor is positive. */
  over({ numerator, denominator }: Fraction): Fraction {
    return this.times(new Fraction(denominator, numerator));
  }

  exceeds(other: Fraction): boolean {
    return this.minus(other).numerator > 0n;
  }

  roundedUp(): number {
    return Number(ceilDivide(this.numerator, this.denominator));
  }

  /** To the nearest whole number; a half goes up. */
  rounded(): number {
    return Number(floorDivide(2n * this.numerator + this.denominator, 2n * this.denominator));
  }
}
