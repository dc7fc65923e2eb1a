import { noTheorem, type Citation } from '../../common/citation.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm, Party } from '../case/model.ts';
import { obstacleToNonnegative, obstacleToSubadditive, valuesAlike } from './classify.ts';

const PROMISES = {
  'Theorem 11':
    'A division that is envy-free up to three edits exists, because to each party the items add up to at ' +
    'least zero and are never worth more together than apart.',
  'Theorem 12':
    'A division that is envy-free up to three edits exists, because no bundle is worth less than nothing ' +
    'to any party.',
  'Theorem 14':
    'A division that is equitable up to three edits exists, because no bundle is worth less than nothing ' +
    'to any party.',
  'Corollary 23':
    'A division that is equitable up to three edits exists, because the parties value the items alike, ' +
    'and the items add up to at least zero and are never worth more together than apart.',
} as const;

/** As numbered in Barman and Verma, "Fair Division Beyond Monotone Valuations". */
export type Theorem = keyof typeof PROMISES;

export type Coverage<Cited extends string = Theorem> = Citation<Cited>;

function covered(theorem: Theorem): Coverage {
  return { theorem, sentence: PROMISES[theorem] };
}

/** Cash and payments are no obstacle: cash shared evenly changes no comparison, and nobody has to pay. */
function termOutsideThePaper({ parties, items, sharedItems }: Firm): string | null {
  const [first] = parties;
  for (const { name, share, capital } of parties) {
    if (share !== first.share) return `equal shares, and ${name}’s differs from ${first.name}’s`;
    if (capital !== first.capital) return `equal capital, and ${name}’s differs from ${first.name}’s`;
  }
  if (sharedItems.length > 0)
    return `that each item goes to one party, and "${sharedItems[0].name}" is kept together`;
  for (const { name, lockedTo, notFor, tooPoor, salePrice, payOff } of items) {
    const free = 'that any party may take any item';
    if (lockedTo !== null) return `${free}, and "${name}" is locked to ${parties[lockedTo].name}`;
    if (notFor.length > 0) return `${free}, and "${name}" is not for ${parties[notFor[0]].name}`;
    if (tooPoor.length > 0) return `${free}, and ${parties[tooPoor[0]].name} is insolvent`;
    if (payOff !== null) return `that each debt is taken over, and "${name}" ${payOff} be paid off`;
    if (salePrice !== null) return `that nothing is sold, and "${name}" has a sale price`;
  }
  return null;
}

function firstObstacle(firm: Firm, obstacleFor: (party: Party) => string | null): string | null {
  for (const party of firm.parties) {
    const obstacle = obstacleFor(party);
    if (obstacle !== null) return `for ${party.name}, ${obstacle}`;
  }
  return null;
}

/** The theorem that promises a division meeting the goal's requirement, or why none can be cited. */
export function coverageOf(firm: Firm, goal: Goal): Coverage {
  if (goal === 'entitled') {
    return noTheorem(
      'The entitled goal puts dues before envy, and the theorems promise nothing about dues. ' +
        'They apply to the envy-free and equitable goals.',
    );
  }
  if (goal === 'efficient') {
    return noTheorem(
      'The efficient goal requires that removing one item ends any envy, and the theorems promise only ' +
        'that three edits do. They apply to the envy-free and equitable goals.',
    );
  }
  const term = termOutsideThePaper(firm);
  if (term !== null) return noTheorem(`The theorems assume ${term}.`);

  const notNonnegative = firstObstacle(firm, (party) => obstacleToNonnegative(firm, party));
  const notSubadditive = firstObstacle(firm, obstacleToSubadditive);
  if (goal === 'envy-free') {
    if (notSubadditive === null) return covered('Theorem 11');
    if (notNonnegative === null) return covered('Theorem 12');
    return noTheorem(`Theorem 11 does not apply: ${notSubadditive}. Nor does Theorem 12: ${notNonnegative}.`);
  }
  if (notNonnegative === null) return covered('Theorem 14');
  const [first] = firm.parties;
  const unlike = firm.parties.find((party) => !valuesAlike(first, party));
  const notAlike = unlike ? `${unlike.name} and ${first.name} value the items differently` : notSubadditive;
  if (notAlike === null) return covered('Corollary 23');
  return noTheorem(`Theorem 14 does not apply: ${notNonnegative}. Nor does Corollary 23: ${notAlike}.`);
}
