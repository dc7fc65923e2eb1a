import { Option, type Command } from 'commander';
import { InputError } from '../../src-core/faults/input-error.ts';
import { OCCASIONS, type Occasion } from '../../src-core/items/case/schema.ts';
import { nameKey } from '../../src-core/items/edit/add-sheet.ts';
import { startedFor } from '../../src-core/items/edit/defaults.ts';
import type { CaseFile } from '../../src-core/kinds.ts';
import {
  COLUMN_ROLES,
  ROW_KINDS,
  splitNames,
  type ColumnRole,
  type SheetChoices,
} from '../../src-core/sheet/model/choices.ts';
import { about } from '../files/read-file.ts';
import { readCase, type ReadOptions } from '../import/read-case.ts';
import { readPlainBytes } from './passphrase.ts';
import { notify, printJson } from './streams.ts';

export interface SheetFlags {
  readonly parties?: string;
  readonly currency?: string;
  readonly nameColumn?: string[];
  readonly valueColumn?: string[];
  readonly decimal?: '.' | ',';
  readonly sheet?: string[];
  readonly headerRow?: string;
  readonly column?: string[];
  readonly row?: string[];
  readonly lowers?: string[];
  readonly scale?: string;
  readonly capital?: boolean;
  readonly owner?: string[];
  readonly loan?: string[];
  readonly goesWith?: string[];
  readonly acceptDifferences?: boolean;
  readonly encoding?: string;
}

/** Adds the flags that say how to read a spreadsheet. */
export function addSheetOptions(command: Command): Command {
  const repeatable = (flags: string, help: string): Option =>
    new Option(flags, help).argParser((value: string, earlier: string[] | undefined) => [
      ...(earlier ?? []),
      value,
    ]);
  const options = [
    new Option('--parties <names>', 'the parties, for a sheet that names none: Ana,Ben'),
    new Option('--currency <code>', 'an ISO 4217 code, or XXX for points'),
    repeatable('--name-column <header>', 'the column of names, by header or letter'),
    repeatable('--value-column <header>', 'the column of agreed values, by header or letter'),
    new Option('--decimal <mark>', 'the decimal mark').choices(['.', ',']),
    repeatable('--sheet <name>', 'a sheet of the workbook to read; may be repeated'),
    new Option('--header-row <number>', 'the row of the header, or 0 for none'),
    repeatable('--column <header=role>', `what a column holds: ${COLUMN_ROLES.join(', ')}`),
    repeatable('--row <rows=kind>', `what rows are: ${ROW_KINDS.join(', ')}; as in 7,9=skip or 12-30=debt`),
    repeatable('--lowers <row=rows>', 'the rows that a row of depreciation lowers: 14=12,13'),
    new Option('--scale <factor>', 'what 1 in the sheet stands for').choices(['1', '1000', '1000000']),
    new Option('--capital', 'take the equity rows as the parties’ capital accounts'),
    repeatable('--owner <row=party>', 'whose capital an equity row is'),
    repeatable('--loan <row=party>', 'take a row as that party’s loan to the firm, in a version 2 case'),
    repeatable(
      '--goes-with <row=row>',
      'let a row go with another, as a mortgage with its building, in a version 2 case',
    ),
    new Option('--accept-differences', 'take the rows as read, although the sheet’s own totals differ'),
    new Option('--encoding <name>', 'the code page of a text file, such as windows-1250'),
  ];
  for (const option of options) command.addOption(option.helpGroup('Reading a spreadsheet:'));
  return command;
}

function pairsOf(flag: string, values: readonly string[] = []): [string, string][] {
  return values.map((value) => {
    const at = value.lastIndexOf('=');
    if (at < 1) throw new InputError(`${flag} needs a value with "=" in it, not "${value}". See --help.`);
    return [value.slice(0, at).trim(), value.slice(at + 1).trim()];
  });
}

function oneOf<Word extends string>(flag: string, words: readonly Word[], given: string): Word {
  const word = words.find((each) => each === given.toLowerCase());
  if (!word) throw new InputError(`${flag} takes one of ${words.join(', ')} after the "=", not "${given}".`);
  return word;
}

/** Each sheet has one column in this role, so of several for one sheet the last counts. */
function columnsInRole(role: ColumnRole, columns: readonly string[] = []): Record<string, ColumnRole> {
  const sheetOf = (column: string): string => /^(.*)\$[A-Z]+(\d*)$/.exec(column)?.slice(1).join() ?? '';
  const bySheet = new Map(columns.map((column) => [sheetOf(column), column]));
  return Object.fromEntries([...bySheet.values()].map((column) => [column, role]));
}

function optionsOf(flags: SheetFlags): ReadOptions {
  const { nameColumn, valueColumn, headerRow, scale, parties } = flags;
  if (headerRow !== undefined && !/^\d+$/.test(headerRow))
    throw new InputError(`--header-row needs a row number, not "${headerRow}".`);
  if (parties !== undefined && splitNames(parties).length === 0)
    throw new InputError('--parties needs names, as in --parties Ana,Ben.');
  const columns = pairsOf('--column', flags.column).map(
    ([column, role]) => [column, oneOf('--column', COLUMN_ROLES, role)] as const,
  );
  const rows = pairsOf('--row', flags.row).flatMap(([keys, kind]) =>
    splitNames(keys).map((key) => [key, oneOf('--row', ROW_KINDS, kind)] as const),
  );
  return {
    parties: parties === undefined ? undefined : splitNames(parties),
    currency: flags.currency?.toUpperCase(),
    decimal: flags.decimal,
    sheets: flags.sheet,
    headerRow: headerRow === undefined ? undefined : Number(headerRow),
    columns: {
      ...Object.fromEntries(columns),
      ...columnsInRole('name', nameColumn),
      ...columnsInRole('value', valueColumn),
    },
    rows: Object.fromEntries(rows),
    lowers: Object.fromEntries(
      pairsOf('--lowers', flags.lowers).map(([key, keys]) => [key, splitNames(keys)]),
    ),
    scale: scale === undefined ? undefined : (Number(scale) as SheetChoices['scale']),
    capital: flags.capital ?? flags.owner !== undefined,
    owners: Object.fromEntries(pairsOf('--owner', flags.owner)),
    loans: Object.fromEntries(pairsOf('--loan', flags.loan)),
    goesWith: Object.fromEntries(pairsOf('--goes-with', flags.goesWith)),
    acceptsDifferences: flags.acceptDifferences,
    encoding: flags.encoding,
  };
}

/** Reads a case file or a spreadsheet. Notices go to standard error, and an error names the file. */
export async function loadCase(path: string, flags: SheetFlags): Promise<CaseFile> {
  const options = optionsOf(flags);
  const { file, notices } = await about(path, async () =>
    readCase(await readPlainBytes(path), path, options),
  );
  for (const notice of notices) notify(notice);
  return file;
}

interface SettlementFlags {
  readonly settle?: Occasion;
  readonly leaving?: string;
}

function onTerms(
  file: CaseFile,
  { settle, leaving, loan, goesWith }: SheetFlags & SettlementFlags,
): CaseFile {
  if ((settle === 'retirement') !== (leaving !== undefined))
    throw new InputError('--settle retirement and --leaving NAME go together.');
  if (!settle) return file;
  // Only a sheet takes these flags, and they make its case version 2.
  const isSheet = loan !== undefined || goesWith !== undefined;
  if (file.kind !== 'items' || (file.version !== 1 && !isSheet) || file.proposal)
    throw new InputError('--settle is for a spreadsheet, or a version 1 case of items that has no proposal.');
  if (leaving === undefined) return startedFor(file, settle);
  const leaver = file.parties.find((party) => nameKey(party) === nameKey({ name: leaving }));
  if (leaver) return startedFor(file, settle, leaver.id);
  const names = file.parties.map(({ name }) => name).join(', ');
  throw new InputError(`--leaving needs one of the parties (${names}), not "${leaving}".`);
}

export function registerImport(program: Command): void {
  const command = program
    .command('import')
    .description('print a spreadsheet as a case file; notices and skipped rows go to standard error')
    .argument('<sheet>', 'a CSV, TSV, XLSX, XLS or ODS file')
    .addOption(
      new Option(
        '--settle <occasion>',
        'print a version 2 case, on the terms of a new case in the app',
      ).choices(OCCASIONS),
    )
    .option('--leaving <name>', 'the party who leaves, in a retirement');
  addSheetOptions(command).action(async (path: string, flags: SheetFlags & SettlementFlags) =>
    printJson(onTerms(await loadCase(path, flags), flags)),
  );
}
