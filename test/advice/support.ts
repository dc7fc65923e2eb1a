import { sum } from '../../src-core/basics/numbers.ts';
import { MEDIATOR } from '../../src-core/common/audience.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { applyRemedy } from '../../src-core/items/negotiate/remedy.ts';
import { solve } from '../../src-core/items/solve/solve.ts';
import { caseFile } from '../support/cases.ts';
import { cents } from '../support/literal-firm.ts';

/** A case of Ana and Ben under `entitled`, with free payments. */
export const dueCase = (keys) => caseFile({ version: 2, goal: 'entitled', payments: true, ...keys });

export const partiesWith = (ana, ben = {}) => [
  { id: 'ana', name: 'Ana', ...ana },
  { id: 'ben', name: 'Ben', ...ben },
];

export const solved = (file, goal) => solve(compileCase(file), { goal });

export const solvedAfter = (file, { change }, goal) => solved(applyRemedy(file, change), goal);

/** In cents. A cent short is rounding. */
export const shortIn = ({ parties }) =>
  sum(parties.map(({ due, agreed }) => cents(due) - cents(agreed)).filter((lack) => lack > 1));

export async function adviceOn(file, audience = MEDIATOR) {
  const result = await solved(file);
  return explain(compileCase(file), result, audience, { locale: 'en-US' }).advice;
}
