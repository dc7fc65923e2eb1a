// Why a file cannot be opened, or is not what it should be.

import { LIMITS } from '../../basics/limits.ts';
import { grouped } from './counts.ts';

const FORMATS = {
  xls: 'an Excel workbook from before 1993',
  pdf: 'a PDF',
  picture: 'a picture',
  archive: 'a compressed archive',
  document: 'a word processor document',
  markup: 'a web page or XML that holds no table',
  webArchive: 'a web archive (MHTML)',
};

/** A format that is known, but cannot be read. */
export type OtherFormat = keyof typeof FORMATS;

const UNPACKED_LIMIT = `${LIMITS.unpackedBytes / 1e6} MB`;

export const FILE_FAULTS = {
  'file.missing': () => 'There is no such file.',
  'file.isFolder': () => 'This is a folder, not a file.',
  'file.forbidden': () => 'You may not read this file.',
  'file.busy': () => 'The file is open in another program.',
  'file.unreadable': (v: { systemCode?: string }) =>
    `The file could not be read (${v.systemCode ?? 'no cause given'}).`,
  'file.tooLarge': () => `The file is beyond the limit of ${LIMITS.fileBytes / 1e6} MB.`,
  /** Sums up a file's faults for showing, so they come already worded. */
  'file.faulty': (v: { file: string; problems: readonly string[]; more: number }) =>
    `${v.file}: ${v.problems.join('\n  ')}${v.more > 0 ? `\n  … and ${v.more} more.` : ''}`,
  'file.otherFormat': (v: { format: OtherFormat }) =>
    `The file is ${FORMATS[v.format]}. Save the spreadsheet as plain XLSX, ODS or CSV.`,

  'file.isCase': () => 'This is a case file, not a spreadsheet.',

  'workbook.notXlsx': () =>
    'The file is not an XLSX, XLS or ODS workbook. Save the spreadsheet as one of these, or as CSV.',
  'workbook.locked': () =>
    'The workbook is protected with a password. Open it in a spreadsheet program, remove the protection, and save a copy.',
  'workbook.damaged': () =>
    'The workbook is damaged or incomplete. Open it in a spreadsheet program and save it again.',
  'workbook.largerThanDeclared': () =>
    `The workbook is damaged: it unpacks to more than it declares. The limit is ${UNPACKED_LIMIT}.`,
  'workbook.tooLarge': () => `The workbook unpacks to more than the limit of ${UNPACKED_LIMIT}.`,
  'workbook.tooMuchText': (v: { most: number }) =>
    `The workbook is beyond the limit of ${grouped(v.most)} characters.`,
  'workbook.tooManyFiles': (v: { most: number }) =>
    `The workbook is beyond the limit of ${grouped(v.most)} files inside it.`,
  'workbook.tooManyParts': (v: { most: number }) =>
    `The workbook is beyond the limit of ${grouped(v.most)} sheets and other parts.`,
};
