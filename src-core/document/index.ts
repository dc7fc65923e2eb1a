// The front door: what the window may use of this folder.
export type { Bars, Block, Drawing, Ink, ReportDocument, Table } from './document.ts';
export { colourOf } from './inks.ts';
