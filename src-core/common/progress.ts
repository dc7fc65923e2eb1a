/** What a solver reports while it runs. Plain data, so it can cross to another process. */
export interface Progress<Outcome> {
  /** An estimate, from 0 to 1. A search, which cannot tell, gives 0. */
  readonly fraction: number;
  /** Present when there is a better result than the last one reported. It has been checked. */
  readonly result?: Outcome;
}
