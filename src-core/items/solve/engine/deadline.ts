/** A moment by which something must be done. It only ever cuts work short, so it decides nothing else. */
export class Deadline {
  /** Whether anyone has asked after the moment had passed. */
  wasReached = false;
  private readonly moment: number;

  constructor(milliseconds: number) {
    this.moment = performance.now() + milliseconds;
  }

  get remaining(): number {
    return Math.max(0, this.moment - performance.now());
  }

  hasPassed(): boolean {
    this.wasReached ||= performance.now() >= this.moment;
    return this.wasReached;
  }
}
