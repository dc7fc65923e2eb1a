// What the preview may fold away, because nothing casts doubt on it.
import type { Preview, SheetChoices } from '../../src-core/sheet/index.ts';

function isHeaderGuessed({ notices }: Preview): boolean {
  return notices.some(({ otherwise }) => otherwise?.choice === 'headerRow');
}

export function areColumnsInDoubt(preview: Preview): boolean {
  const { questions, notices, draft } = preview;
  const settings = questions.flatMap(({ answers }) => answers).flatMap((answer) => answer.settings);
  const isAsked = settings.some(({ choice }) => choice === 'columns');
  const isWarned = notices.some(({ warning, otherwise }) => warning && otherwise?.choice === 'columns');
  return isAsked || isWarned || isHeaderGuessed(preview) || draft.items.length === 0;
}

/** The header and the rows above it. None, if one of them could be an item or was given a kind by the user. */
export function countTitleRows(preview: Preview, choices: SheetChoices): number {
  const { rows } = preview;
  if (isHeaderGuessed(preview)) return 0;
  let count = rows.findIndex(({ isHeader }) => isHeader) + 1;
  while (rows.at(count)?.isHeader) count++;
  const above = rows.slice(0, count).filter(({ isHeader }) => !isHeader);
  const arePlain = above.every(
    ({ key, kind, amount }) => kind === 'skip' && amount === null && choices.rows?.[key] === undefined,
  );
  return arePlain ? count : 0;
}
