import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { parseAudience } from '../../src-core/common/audience.ts';
import type { Report } from '../../src-core/common/kind.ts';
import type { Block } from '../../src-core/document/document.ts';
import { renderText } from '../../src-core/document/terminal.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { partiesOf, type AnyResult, type CaseFile } from '../../src-core/kinds.ts';
import { measureFor } from '../../src-core/text/columns.ts';
import { PAGE_SIZES, type PageSize } from '../contract/page-size.ts';
import type { ReportOptions } from '../export/options.ts';
import { issuedReport, renderReport } from '../export/report.ts';
import { writeFileAtomically } from '../files/write-file.ts';
import { notify, print, printJson } from './streams.ts';

const WIDEST_TEXT = 110;
const NARROWEST_TEXT = 40;
const WITHHELD =
  'Note: there is a remedy, or a division that is better for all. Add --audience mediator to see it.';

/** The flags of every command that ends in a report. */
export interface OutputFlags {
  readonly json?: boolean;
  readonly pdf?: string;
  readonly csv?: string;
  readonly audience: string;
  readonly paper: PageSize;
  readonly locale?: string;
  readonly mediator?: string;
  readonly practice?: string;
}

function parseLocale(tag: string): string {
  try {
    return new Intl.Locale(tag).toString();
  } catch {
    throw new InvalidArgumentError('Give a language tag such as en-GB or de-CH.');
  }
}

export function addOutputOptions(command: Command): Command {
  return command
    .option('--json', 'print the result, and nothing else; this is the mediator’s view, with private figures')
    .option('--pdf <file>', 'write the report as a PDF')
    .option('--csv <file>', 'write the report as a CSV')
    .option('--audience <who>', 'whose report it is: joint, mediator or a party’s id', 'joint')
    .addOption(new Option('--paper <size>', 'the PDF’s paper').choices(PAGE_SIZES).default('A4'))
    .option('--locale <tag>', 'how amounts are written, such as de-CH (default: the system’s)', parseLocale)
    .option('--mediator <name>', 'the mediator’s name, for the first page')
    .option('--practice <name>', 'the mediator’s practice, for the first page');
}

/** The same for every spelling of a path, and for a link to it. */
async function identityOf(path: string): Promise<string> {
  const found = await stat(path, { bigint: true }).catch(() => null);
  return found?.ino ? `${found.dev} ${found.ino}` : resolve(path);
}

function reportOptionsOf(file: CaseFile, flags: OutputFlags): ReportOptions {
  const { locale, mediator, practice } = flags;
  const audience = parseAudience(flags.audience, partiesOf(file));
  return { audience, locale, mediator, practice };
}

/** Call before the slow work, so that a mistaken flag is refused at once. `inputs` are the files being read. */
export async function checkOutputFlags(
  file: CaseFile,
  flags: OutputFlags,
  inputs: readonly string[],
): Promise<void> {
  reportOptionsOf(file, flags);
  const taken = new Set(await Promise.all(inputs.map(identityOf)));
  for (const format of ['pdf', 'csv'] as const) {
    const path = flags[format];
    if (path === undefined) continue;
    if (path === '') throw new InputError(`--${format} needs the name of a file.`);
    const identity = await identityOf(path);
    if (taken.has(identity))
      throw new InputError(`--${format} would overwrite "${path}", which this command also uses.`);
    taken.add(identity);
  }
}

function withAnnex(report: Report, annex: readonly Block[]): Report {
  return {
    ...report,
    document() {
      const document = report.document();
      return { ...document, blocks: [...document.blocks, ...annex] };
    },
  };
}

/** Writes the files that the flags ask for, and then prints the result or its report, which ends with `annex`. */
export async function deliver(
  file: CaseFile,
  result: AnyResult,
  flags: OutputFlags,
  annex: readonly Block[] = [],
): Promise<void> {
  if (flags.json && flags.pdf === undefined && flags.csv === undefined) {
    printJson(result);
    return;
  }
  const issued = issuedReport(file, result, { ...reportOptionsOf(file, flags), date: new Date() });
  const report = withAnnex(issued, annex);
  const warned = new Set<string>();
  for (const format of ['pdf', 'csv'] as const) {
    const path = flags[format];
    if (path === undefined) continue;
    const { bytes, warnings } = await renderReport(report, format, flags.paper);
    await writeFileAtomically(path, bytes);
    for (const warning of warnings) warned.add(warning);
  }
  if (flags.json) printJson(result);
  else {
    const document = report.document();
    const measure = await measureFor(JSON.stringify(document));
    const width = process.stdout.isTTY
      ? Math.max(NARROWEST_TEXT, (process.stdout.columns || 80) - 1)
      : WIDEST_TEXT;
    print(renderText(document, Math.min(WIDEST_TEXT, width), measure).trimEnd());
  }
  if (report.withholdsAdvice && !flags.json) notify(WITHHELD);
  for (const warning of warned) notify(`Warning: ${warning}`);
}
