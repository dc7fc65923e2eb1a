// The front door: what the window may use of this folder.
export type { Bars, Block, Drawing, Ink, ReportDocument, Table } from './document.ts';
export { colourOf } from './inks.ts';
export type { Clause, LegalDocument, Provision, Schedule, Span } from './legal.ts';
export { letterOf, numbersIn, textOfSpan } from './numbering.ts';
export type { WorkbookDocument } from './workbook.ts';
export { SIGNING } from './signing.ts';
