// Which options get a column, and what it may be called.

import { listOf, quoted } from '../../text/wording.ts';
import type { Goal } from '../case/goals.ts';
import type { Result } from '../case/result-schema.ts';
import type { Option, OptionOutcome } from './option.ts';

export interface OptionColumn extends Option {
  /** The option's name, unless that would claim what its division lacks. */
  readonly heading: string;
  readonly outcome: OptionOutcome;
}

export interface SideBySide {
  /** Those that have been worked out, each division once. */
  readonly columns: readonly OptionColumn[];
  /** Which of the others give the same, and which goals are not reached. */
  readonly remarks: readonly string[];
}

interface Aim {
  readonly heading: string;
  readonly isReached: (result: Result, outcome: OptionOutcome) => boolean;
  readonly lack: string;
}

const GOAL_AIMS: Record<Goal, Aim> = {
  entitled: {
    heading: 'Aiming at the dues',
    isReached: (_, { short }) => short === 0,
    lack: 'somebody is still short of their due',
  },
  'envy-free': {
    heading: 'Aiming at no envy',
    isReached: ({ envy }) => envy.edits === 0,
    lack: 'envy is left',
  },
  equitable: {
    heading: 'Aiming at equity',
    isReached: ({ equity }) => equity.edits === 0,
    lack: 'the parties do not end equally well off',
  },
  efficient: {
    heading: 'Aiming at value',
    isReached: ({ envy }) => envy.oneRemoval,
    lack: 'envy is left that setting one item aside does not end',
  },
};
const AIMS: Partial<Record<Option['id'], Aim>> = GOAL_AIMS;

function missedAim({ id, result, outcome }: Option): Aim | undefined {
  const aim = AIMS[id];
  return aim && result && outcome && !aim.isReached(result, outcome) ? aim : undefined;
}

/** A yardstick has no result, and so is like no other. */
function divisionKey({ id, result }: Option): string {
  return result ? JSON.stringify(result.parties.map((lot) => [lot.id, lot.items, lot.cash])) : id;
}

function remarksOn(column: OptionColumn, alike: readonly Option[]): string[] {
  const missed = missedAim(column);
  const heading = column.id === 'proposal' ? 'the proposal' : quoted(column.heading);
  const names = listOf(alike.map(({ name }) => quoted(name)));
  return [
    ...(missed ? [`${heading} is what the goal ${quoted(column.name)} gives, but ${missed.lack}.`] : []),
    ...(alike.length > 0
      ? [`${names} ${alike.length === 1 ? 'gives' : 'give'} the same as ${heading}.`]
      : []),
  ];
}

export function sideBySide(options: readonly Option[]): SideBySide {
  const byDivision = new Map<string, { column: OptionColumn; alike: Option[] }>();
  for (const option of options) {
    const { name, outcome } = option;
    if (!outcome) continue;
    const key = divisionKey(option);
    const column = { ...option, outcome, heading: missedAim(option)?.heading ?? name };
    const earlier = byDivision.get(key);
    if (earlier) earlier.alike.push(option);
    else byDivision.set(key, { column, alike: [] });
  }
  const groups = [...byDivision.values()];
  return {
    columns: groups.map(({ column }) => column),
    remarks: groups.flatMap(({ column, alike }) => remarksOn(column, alike)),
  };
}
