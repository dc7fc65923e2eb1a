import { Tab, Table as WordTable, TableCell, TableRow, TextRun, type Paragraph } from 'docx';
import { sum } from '../../../src-core/basics/numbers.ts';
import type { Column, Row, Table } from '../../../src-core/document/document.ts';
import { SIGNING } from '../../../src-core/document/signing.ts';
import { measureColumns, PADDING } from '../pdf/columns.ts';
import { fitsOnAPage, isShortTable, signOnOnePage, SIZES } from '../pdf/page.ts';
import { styled, WITH_NEXT, type Placing } from './paragraph.ts';
import { LOOKS, ROW_SHADING, TABLE_STYLES, twips, type ParagraphStyle } from './styles.ts';
import { runsOf, runsOfWhole, type Look } from './text.ts';

/** Arial is this much narrower than the bold letters by which the columns are measured. */
const SLACK = 0.95;

function tableOf(style: string, columnWidths: number[], rows: TableRow[]): WordTable {
  const width = { size: sum(columnWidths), type: 'dxa' } as const;
  const tableLook = { firstRow: true, noHBand: true, noVBand: true };
  return new WordTable({ style, tableLook, layout: 'fixed', width, columnWidths, rows });
}

function styleOf({ role }: Row, { figures }: Column): ParagraphStyle {
  if (role === 'total') return figures ? 'TableTotalFigure' : 'TableTotal';
  return figures ? 'TableFigure' : 'TableText';
}

function rowOf(row: Row, placing: Placing | undefined, columns: readonly Column[], look: Look): TableRow {
  // Word cuts off a row that may not split and is taller than the page.
  const cantSplit = fitsOnAPage(row.cells);
  const shading = row.role && ROW_SHADING;
  if (row.role === 'section') {
    const children = [styled('TableSection', runsOfWhole(row.cells[0], look))];
    return new TableRow({
      cantSplit,
      children: [new TableCell({ children, shading, columnSpan: columns.length })],
    });
  }
  const cells = columns.map((column, at) => {
    const runs = runsOfWhole(row.cells.at(at) ?? '', {
      ...look,
      ...(row.blanks?.includes(at) && LOOKS.blank),
    });
    return new TableCell({ shading, children: [styled(styleOf(row, column), runs, placing)] });
  });
  return new TableRow({ cantSplit, children: cells });
}

/** `width` is in points. */
export function scheduleTable(table: Table, width: number): WordTable {
  const { columns, rows } = table;
  const { widths, size } = measureColumns(table, width);
  // Only a table whose figures would not fit departs from its styles. Word counts in half points.
  const look = size < SIZES.table * SLACK ? { size: Math.floor((2 * size) / SLACK) } : {};
  const isWhole = isShortTable(table);
  const placingOf = (next?: Row): Placing | undefined =>
    next && (isWhole || next.role === 'total') ? WITH_NEXT : undefined;
  const labels = columns.map(({ label, figures }) => {
    const heading = styled(figures ? 'TableFigureHeading' : 'TableHeading', runsOfWhole(label, look));
    return new TableCell({ verticalAlign: 'bottom', children: [heading] });
  });
  return tableOf(
    TABLE_STYLES.schedule,
    widths.map((each) => twips(each + 2 * PADDING)),
    [
      new TableRow({ tableHeader: true, cantSplit: true, children: labels }),
      ...rows.map((row, at) => rowOf(row, placingOf(rows.at(at + 1)), columns, look)),
    ],
  );
}

function signingCell(lead: TextRun[], labels: readonly string[], placing?: Placing): TableCell {
  const line = (label: string): Paragraph =>
    styled('SigningLine', [...runsOf(label), new TextRun({ children: [new Tab(), new Tab()] })], placing);
  return new TableCell({ children: [styled('Signer', lead, placing), ...labels.map(line)] });
}

/** A row for each signer, beside their witness, which never splits across pages. `width` is in points. */
export function signatureTable(signers: readonly string[], width: number): WordTable {
  const { signer, witness } = SIGNING;
  const isWhole = signOnOnePage(signers);
  const rows = signers.map((name, at) => {
    const placing = isWhole && at < signers.length - 1 ? WITH_NEXT : undefined;
    const children = [
      signingCell([...runsOf(`${signer.lead} `), ...runsOf(name, LOOKS.name)], signer.lines, placing),
      signingCell(runsOf(witness.lead), witness.lines, placing),
    ];
    return new TableRow({ cantSplit: fitsOnAPage([name]), children });
  });
  return tableOf(TABLE_STYLES.signatures, [twips(width / 2), twips(width / 2)], rows);
}
