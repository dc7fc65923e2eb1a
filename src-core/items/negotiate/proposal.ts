import { newId } from '../../common/ids.ts';
import type { Goal } from '../case/goals.ts';
import type { Result } from '../case/result-schema.ts';
import type { ItemsCaseFile, SavedProposal, Scenario } from '../case/schema.ts';

export function goalOf({ goal, proposal }: ItemsCaseFile): Goal {
  return goal ?? proposal?.result.goal ?? 'envy-free';
}

/** Without what a scenario has besides. */
export function proposalIn({ result, terms, cashAtDues }: SavedProposal): SavedProposal {
  return { result, terms, ...(cashAtDues && { cashAtDues }) };
}

/** The case keeps its goal, whichever the proposal was made for. */
export function withProposal(file: ItemsCaseFile, saved: SavedProposal): ItemsCaseFile {
  return { ...file, goal: goalOf(file), proposal: proposalIn(saved) };
}

export function isSameDivision(first: Result, second: Result): boolean {
  const lotsOf = ({ parties }: Result): string =>
    JSON.stringify(parties.map(({ id, items, cash }) => [id, items, cash]));
  return lotsOf(first) === lotsOf(second);
}

/** `name`, with a number after it if a scenario has it already. */
export function freeScenarioName({ scenarios = [] }: ItemsCaseFile, name: string): string {
  const taken = new Set(scenarios.map((scenario) => scenario.name));
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name} (${number})`;
  return free;
}

/** Saves the proposal as a scenario before `next` replaces it, unless that would lose nothing. */
export function withProposalKept(
  file: ItemsCaseFile,
  next: Result,
  name: string,
  mediatorOnly: boolean,
): ItemsCaseFile {
  const { proposal, scenarios = [] } = file;
  const surviving = [next, ...scenarios.map(({ result }) => result)];
  if (!proposal || surviving.some((result) => isSameDivision(result, proposal.result))) return file;
  return addScenario(file, freeScenarioName(file, name), proposal, mediatorOnly);
}

export function addScenario(
  file: ItemsCaseFile,
  name: string,
  saved: SavedProposal,
  mediatorOnly = false,
): ItemsCaseFile {
  const scenario = {
    id: newId('scenario'),
    name,
    ...proposalIn(saved),
    ...(mediatorOnly && { mediatorOnly }),
  };
  return { ...file, scenarios: [...(file.scenarios ?? []), scenario] };
}

export function changeScenario(
  file: ItemsCaseFile,
  id: string,
  changes: Partial<Pick<Scenario, 'name' | 'mediatorOnly'>>,
): ItemsCaseFile {
  return {
    ...file,
    scenarios: file.scenarios?.map((each) => (each.id === id ? { ...each, ...changes } : each)),
  };
}

export function removeScenario(file: ItemsCaseFile, id: string): ItemsCaseFile {
  return { ...file, scenarios: file.scenarios?.filter((each) => each.id !== id) };
}
