import { noTheorem, type Citation } from '../common/citation.ts';
import type { Fairness } from '../paper/oracle.ts';
import { burdensOf, wholeWorthOf, type Strip, type StripParty } from './model.ts';

const PROMISES = {
  'Theorem 10':
    'An envy-free division into connected pieces exists, because the whole is worth at least zero to each party.',
  'Theorem 13':
    'An equitable division into connected pieces exists, in any order of the parties, because no stretch is ' +
    'worth less than nothing to any party.',
  'Corollary 23':
    'An equitable division into connected pieces exists, because the parties value every stretch alike and ' +
    'the whole is worth at least zero.',
} as const;

export type StripCoverage = Citation<keyof typeof PROMISES>;

function figuresOf({ cap, segments }: StripParty): string {
  return JSON.stringify([cap, segments.filter(({ value }) => value !== 0)]);
}

/** A capped sum of gains plus a plain sum of burdens is always σ-subadditive, so only the signs are in doubt. */
export function stripCoverageOf({ parties }: Strip, goal: Fairness): StripCoverage {
  const covered = (theorem: keyof typeof PROMISES): StripCoverage => ({
    theorem,
    sentence: PROMISES[theorem],
  });
  const loser = parties.find((party) => wholeWorthOf(party) < 0);
  const loss = loser && `the whole is worth less than nothing to ${loser.name}`;
  if (goal === 'envy-free')
    return loss ? noTheorem(`Theorem 10 does not apply: ${loss}.`) : covered('Theorem 10');

  const burdened = parties.find((party) => burdensOf(party) < 0);
  if (!burdened) return covered('Theorem 13');
  const [first] = parties;
  const unlike = parties.find((party) => figuresOf(party) !== figuresOf(first));
  const obstacle = unlike ? `${unlike.name}’s figures differ from ${first.name}’s` : loss;
  if (!obstacle) return covered('Corollary 23');
  return noTheorem(
    `Theorem 13 does not apply: a stretch is worth less than nothing to ${burdened.name}. ` +
      `Nor does Corollary 23: ${obstacle}.`,
  );
}
