// The front door: what the window may use of this folder.
export { workbookFromText } from './delimited.ts';
export {
  compareFigures,
  consequencesOf,
  withSheetChanges,
  type ChangedItem,
  type ChangedLimit,
  type SheetChanges,
} from './figures/compare.ts';
export { findFiguresSheet } from './figures/find.ts';
export { FIGURE_IS_AN_OFFER } from './figures/guidance.ts';
export { takeFigures, type ReturnedFigures } from './figures/take.ts';
export { interpretSheet } from './interpret.ts';
export { rowsOfWorkbook } from './links.ts';
export {
  COLUMN_ROLES,
  isItemKind,
  ROW_KINDS,
  splitNames,
  withChoices,
  type ColumnRole,
  type RowKind,
  type SheetChoices,
} from './model/choices.ts';
export { listed, quoted } from './model/findings.ts';
export type {
  CapitalAccount,
  Certificate,
  Offer,
  Preview,
  PreviewRow,
  Question,
  TotalCheck,
} from './model/preview.ts';
export { columnLetter, rawTextOf, type Workbook } from './model/workbook.ts';
export { termQuestions } from './term-questions.ts';
export { labelOf, soundsLikeCash, soundsOwed, subjectOfTotal } from './words/rows.ts';
