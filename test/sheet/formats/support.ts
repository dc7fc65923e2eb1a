import { readFileSync } from 'node:fs';
import { rawTextOf } from '../../../src-core/sheet/model/workbook.ts';
import { readInput } from '../../../src-main/import/read-input.ts';
import { xlsxOf, zipOf } from '../support.ts';
import { cellRecords, xlsOf } from './write-xls.ts';

export const fixture = (path) => readFileSync(new URL(`../../fixtures/${path}`, import.meta.url));

export const workbookOf = async (file, name = 'firm.xls') =>
  (await readInput(Buffer.from(file), name)).workbook;
export const sheetOf = async (file, name) => (await workbookOf(file, name)).sheets[0];
export const textsOf = ({ rows }) => rows.map(({ cells }) => cells.map(rawTextOf));

/** The words with which a file is refused, or with which its first sheet is left out. */
export async function refusalOf(file, name) {
  try {
    return (await sheetOf(file, name)).fault;
  } catch (error) {
    if (error.name !== 'InputError') throw error;
    return error.message;
  }
}

const tag = (name, attributes, inner) => `<${name}${attributes && ` ${attributes}`}>${inner}</${name}>`;

/** As LibreOffice writes it. */
export function odsCell(value, attributes = '') {
  const type = typeof value === 'number' ? 'float' : 'string';
  const stored = type === 'float' ? ` office:value="${value}"` : '';
  const typed = `${attributes} office:value-type="${type}"${stored} calcext:value-type="${type}"`;
  return tag('table:table-cell', typed.trim(), tag('text:p', '', value));
}

export const odsRow = (cells, attributes = '') => tag('table:table-row', attributes, cells);
export const odsRows = (rows) =>
  rows.map((cells) => odsRow(cells.map((cell) => odsCell(cell)).join(''))).join('');

/** Each table is the XML of its rows. */
export function flatOdsOf(...tables) {
  const named = tables.map((rows, at) => tag('table:table', `table:name="Sheet${at + 1}"`, rows));
  return tag('office:document', '', tag('office:body', '', tag('office:spreadsheet', '', named.join(''))));
}

export const odsOf = (...tables) => zipOf({ 'content.xml': flatOdsOf(...tables) });

export function htmlOf(rows) {
  const lines = rows.map((cells) => tag('tr', '', cells.map((cell) => tag('td', '', cell)).join('')));
  return `<html><body><table>${lines.join('\n')}</table></body></html>`;
}

export function spreadsheetMlOf(rows) {
  const cellOf = (value) =>
    tag('Cell', '', tag('Data', `ss:Type="${typeof value === 'number' ? 'Number' : 'String'}"`, value));
  const lines = rows.map((cells) => tag('Row', '', cells.map(cellOf).join('')));
  return tag('Workbook', '', tag('Worksheet', 'ss:Name="List"', tag('Table', '', lines.join('\n'))));
}

/** Each writes rows of numbers and of texts that need no escaping. */
export const WRITERS = {
  CSV: (rows) => rows.map((cells) => cells.map((cell) => (/,/.test(cell) ? `"${cell}"` : cell))).join('\n'),
  XLSX: (rows) => xlsxOf({ rows }),
  XLS: (rows) => xlsOf(cellRecords(rows)),
  ODS: (rows) => odsOf(odsRows(rows)),
  FODS: (rows) => flatOdsOf(odsRows(rows)),
  XML: spreadsheetMlOf,
  'Web page': htmlOf,
};
