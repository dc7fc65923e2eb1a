// What a party tries while the screen is theirs alone. It is kept as a scenario, and the proposal stays as it was.

import { possessive } from '../../text/index.ts';
import type { ItemsCaseFile, PartyEntry, SavedProposal, Scenario } from '../case/schema.ts';
import { addScenario, freeScenarioName, proposalIn } from './proposal.ts';

export function trialName(file: ItemsCaseFile, { name }: PartyEntry, noun: 'trial' | 'offer'): string {
  return freeScenarioName(file, `${possessive(name)} ${noun}`);
}

/** Adds a scenario that only its author and the mediator see. */
export function addTrial(
  file: ItemsCaseFile,
  author: PartyEntry,
  name: string,
  saved: SavedProposal,
): ItemsCaseFile {
  const { scenarios = [] } = addScenario(file, name, saved, true);
  const last = scenarios.length - 1;
  return { ...file, scenarios: scenarios.with(last, { ...scenarios[last], triedBy: author.id }) };
}

export function withTrialRevised(file: ItemsCaseFile, id: string, saved: SavedProposal): ItemsCaseFile {
  const revised = ({ name, mediatorOnly, triedBy }: Scenario): Scenario => ({
    id,
    name,
    ...proposalIn(saved),
    mediatorOnly,
    triedBy,
  });
  return { ...file, scenarios: file.scenarios?.map((each) => (each.id === id ? revised(each) : each)) };
}

/** Once the mediator knows of them, trials are scenarios like any other that the parties do not see. */
export function withTrialsNoted(file: ItemsCaseFile): ItemsCaseFile {
  const noted = (scenario: Scenario): Scenario => {
    const copy = { ...scenario };
    delete copy.triedBy;
    return copy;
  };
  return { ...file, scenarios: file.scenarios?.map(noted) };
}
