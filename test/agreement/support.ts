import { numbersIn, textOfSpan } from '../../src-core/document/numbering.ts';
import { draftAgreement } from '../../src-core/items/agreement/draft.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { defaultGoalOf } from '../../src-core/items/case/version.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { solve } from '../../src-core/items/solve/solve.ts';
import { ENGLISH, JOINT } from '../report/support.ts';

export function agreementOn(file, result, audience = JOINT) {
  const firm = compileCase(file);
  return draftAgreement(firm, explain(firm, result, audience, ENGLISH), { version: '1.2.3' });
}

export const resultOn = (file) => solve(compileCase(file), { goal: defaultGoalOf(file) });

/** Each provision by its id, as it is printed: its number, its text and its points. */
export function provisionsIn({ document }) {
  const numbers = numbersIn(document);
  const textOf = (spans) =>
    spans
      .map((span) => textOfSpan(span, numbers))
      .join('')
      .replaceAll('\u00a0', ' ');
  const provisions = document.clauses.flatMap((clause) => clause.provisions);
  return Object.fromEntries(
    provisions.map(({ id, text, points }) => [
      id,
      { number: numbers.get(id), text: textOf(text), points: points.map(textOf) },
    ]),
  );
}

/** The tables of a schedule by their headings, each as rows of cells by their columns' labels. */
export function tablesIn({ document }, title) {
  const { blocks } = document.schedules.find((schedule) => schedule.title === title);
  const tables = blocks.flatMap((block, at) => {
    if (block.kind !== 'table') return [];
    const rows = block.rows.map(({ cells, role }) => ({
      ...Object.fromEntries(block.columns.map(({ label }, column) => [label, cells[column]])),
      first: cells[0],
      isTotal: role === 'total',
    }));
    return [[blocks[at - 1]?.text ?? title, rows]];
  });
  return Object.fromEntries(tables);
}

/** `-$1,250.50` as -125050. A column that is left out holds nothing. */
export const cents = (text = '0') => Number(text.replace(/[^\d-]/g, ''));
