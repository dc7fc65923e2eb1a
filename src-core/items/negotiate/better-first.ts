// Where cash goes by own figures, the best division for the goal can waste what a recommended one would keep.

import { MEDIATOR } from '../../common/audience.ts';
import type { Firm } from '../case/model.ts';
import type { Result } from '../case/result-schema.ts';
import type { ItemsCaseFile, SavedProposal, Scenario } from '../case/schema.ts';
import { explain } from '../explain/explain.ts';
import { addScenario, freeScenarioName, isSameDivision } from './proposal.ts';

/** The division to show in place of a search's answer, if one is better for all and recommended. */
export function recommendedOver(firm: Firm, result: Result): Result | undefined {
  if (result.goal === 'entitled' || !result.betterForAll) return undefined;
  const better = explain(firm, result, MEDIATOR).advice?.betterForAll;
  return better?.recommended ? better.result : undefined;
}

/** The goal's own division, where the proposal is the one that is better for all than it. */
export function passedOverIn({ proposal, scenarios }: ItemsCaseFile): Scenario | undefined {
  return scenarios?.findLast(
    ({ terms, result: { goal, betterForAll } }) =>
      terms === proposal?.terms &&
      goal === proposal.result.goal &&
      betterForAll !== undefined &&
      isSameDivision(betterForAll, proposal.result),
  );
}

/** Keeps the goal's own division within reach, before the one that is better for all takes its place. */
export function withPassedOverKept(
  file: ItemsCaseFile,
  own: SavedProposal,
  mediatorOnly: boolean,
): ItemsCaseFile {
  const isKept = file.scenarios?.some(
    ({ terms, result }) =>
      terms === own.terms &&
      result.goal === own.result.goal &&
      result.betterForAll !== undefined &&
      isSameDivision(result, own.result),
  );
  if (isKept) return file;
  return addScenario(file, freeScenarioName(file, `Best for the ${own.result.goal} goal`), own, mediatorOnly);
}
