// What can be wrong with a call of the paper's algorithms.

export const PAPER_FAULTS = {
  'paper.noTheorem': (v: { reason: string }) =>
    `The paper's construction has no theorem for this case. ${v.reason}`,
  'paper.badItemCount': (v: { itemCount: number }) =>
    `The number of items must be a whole number of at least 0, not ${v.itemCount}.`,
  'paper.badLength': (v: { length: number }) => `The length must be above 0, not ${v.length}.`,
  'paper.badEpsilon': (v: { epsilon: number }) => `ε must be above 0, not ${v.epsilon}.`,
  'paper.badMarginal': (v: { largestMarginal: number }) => `Λ must be at least 0, not ${v.largestMarginal}.`,
  'paper.badPieces': (v: { length: number }) =>
    `The pieces must cover 0 to ${v.length} without overlap, one for each party.`,
  'paper.tooFewItems': (v: { itemCount: number; bundles: number }) =>
    `${v.itemCount} items cannot make ${v.bundles} nonempty bundles.`,
  'paper.epsilonNotReached': (v: { epsilon: number; closest: number }) =>
    `No division within ε = ${v.epsilon} was found; the closest was within ${v.closest}. ` +
    'Either ε is too small for floating point, or the valuations are outside the theorem.',
  'paper.boundNotReached': (v: { bound: number }) =>
    `No bundles within ${v.bound} of each other were found. Check that Λ is at least every marginal value, ` +
    'and that the valuations are nonnegative, or identical and σ-subadditive with a whole worth at least 0.',

  'valuation.none': () => 'There must be at least one valuation.',
  'valuation.notFinite': (v: { party: number; value: number }) =>
    `Valuation ${v.party} returned ${v.value}; it must return a finite number.`,
  'valuation.emptyNotZero': (v: { party: number; value: number }) =>
    `Valuation ${v.party} gives the empty bundle ${v.value}, not 0.`,
  'valuation.outsideTheorems': (v: { mustBeIdentical: boolean }) =>
    `The valuations are neither nonnegative, nor ${v.mustBeIdentical ? 'identical and ' : ''}σ-subadditive with a whole worth at least 0.`,
  'construction.outOfTime': () =>
    "The paper's construction did not finish within the time limit. Allow more time, or use the search.",
};
