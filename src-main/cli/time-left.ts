import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
import { MOST_SIDE_BY_SIDE } from '../../src-core/items/report/figures.ts';
import type { OutputFlags } from './output.ts';

/** Seconds of work after the search, on a modest machine. A figure is one party's for one item. */
const COST = { figure: 5e-6, csvFigure: 6e-6, pdf: 0.5, pdfItem: 1e-3, pdfFigure: 5e-4 };
/** A late report does less harm than a poor division. */
const LEAST_PART_FOR_THE_SEARCH = 1 / 3;

function secondsToDeliver({ parties, items }: ItemsCaseFile, { pdf, csv, audience }: OutputFlags): number {
  const figures = parties.length * items.length;
  const listed = audience === 'mediator' ? figures : 0;
  const inPdf = listed <= MOST_SIDE_BY_SIDE ? listed : 0;
  return (
    figures * COST.figure +
    (csv === undefined ? 0 : listed * COST.csvFigure) +
    (pdf === undefined ? 0 : COST.pdf + items.length * COST.pdfItem + inPdf * COST.pdfFigure)
  );
}

/** What the search may take of a time limit that also covers reading the case and writing its report. */
export function secondsToSearch(
  file: ItemsCaseFile,
  flags: OutputFlags,
  limit: number,
  spent: number,
): number {
  return Math.max(limit * LEAST_PART_FOR_THE_SEARCH, limit - spent - secondsToDeliver(file, flags));
}
