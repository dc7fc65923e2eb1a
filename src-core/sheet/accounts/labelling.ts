// The cheapest labelling of a sequence, by the Viterbi algorithm run from both ends.

export interface Labelling {
  readonly labels: readonly number[];
  /** By position and label, the cost of the cheapest labelling that gives that label there, less that of the cheapest of all. */
  readonly regrets: readonly (readonly number[])[];
}

/** `costs` is by position and label. `step` is the cost of two neighbours' labels, where `at` is the second's position. */
export function cheapestLabelling(
  costs: readonly (readonly number[])[],
  step: (at: number, from: number, to: number) => number,
): Labelling {
  const upTo: number[][] = [];
  costs.forEach((own, at) => {
    const arrive = (to: number): number =>
      at === 0 ? 0 : Math.min(...upTo[at - 1].map((cost, from) => cost + step(at, from, to)));
    upTo.push(own.map((cost, label) => cost + arrive(label)));
  });

  const after = costs.map((own) => own.map(() => 0));
  for (let at = costs.length - 2; at >= 0; at--) {
    const leave = (from: number): number =>
      Math.min(...costs[at + 1].map((cost, to) => cost + after[at + 1][to] + step(at + 1, from, to)));
    after[at] = costs[at].map((_, label) => leave(label));
  }

  const regrets = upTo.map((own, at) => {
    const totals = own.map((cost, label) => cost + after[at][label]);
    const least = Math.min(...totals);
    return totals.map((total) => total - least);
  });
  return { labels: regrets.map((own) => own.indexOf(0)), regrets };
}
