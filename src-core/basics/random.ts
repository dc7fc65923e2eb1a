import { range } from './numbers.ts';

/** A small seeded generator (a Weyl sequence through an integer hash), the same on every platform. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed ^ 0x5bd1e995, 0x2c1b3c6d);
  }

  /** Uniform in [0, 1). */
  next(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 4294967296;
  }

  /** A whole number from 0 to `bound` − 1. */
  below(bound: number): number {
    return (this.next() * bound) | 0;
  }

  /** The numbers 0 to `length` − 1 in an order drawn by lot. */
  order(length: number): number[] {
    const order = range(length);
    for (let last = length - 1; last > 0; last--) {
      const drawn = this.below(last + 1);
      [order[last], order[drawn]] = [order[drawn], order[last]];
    }
    return order;
  }
}
