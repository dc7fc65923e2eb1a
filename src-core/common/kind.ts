import type { z } from 'zod';
import type { CsvCell, ReportDocument } from '../document/document.ts';
import type { LegalDocument } from '../document/legal.ts';
import type { WorkbookDocument } from '../document/workbook.ts';
import type { Audience } from './audience.ts';
import type { Letterhead } from './letterhead.ts';
import type { Progress } from './progress.ts';
import type { Upgrade } from './upgrade.ts';

/** A report of any kind of case, before it is given a format. */
export interface Report {
  document(): ReportDocument;
  rows(): CsvCell[][];
  /** The same for every audience. Only a case of items has one. */
  readonly agreement?: () => { readonly document: LegalDocument; readonly warnings: readonly string[] };
  /** The settlement accounts. Only a case of items has them. */
  readonly workbook?: () => WorkbookDocument;
  /** What it could betray. */
  readonly warnings: readonly string[];
  /** The mediator's report would show a remedy or an alternative that this one may not. */
  readonly withholdsAdvice?: boolean;
}

/** What a check of a saved result has found. */
export interface Check {
  /** A sentence for each. */
  readonly falseClaims: readonly string[];
  /** The result's keys that only solving the case could confirm. */
  readonly unchecked?: readonly string[];
  /** It was solved under other terms, so its proof and advice may not hold even where its figures do. */
  readonly isOutOfDate?: boolean;
}

/** What the list of cases shows and searches, besides the title and the parties. */
export interface Outline {
  /** The net value, as a decimal. Null unless the case is finished and has one. */
  readonly net: { readonly amount: string; readonly currency: string } | null;
  readonly itemNames: readonly string[];
}

/**
 * All that the store, the worker, the command and the window need of one kind of case. `Compiled` is a file that
 * has been checked. Whatever meets a faulty case, or a result that does not fit it, throws an `InputError`.
 */
export interface Kind<File, Compiled, Result, Request> {
  /** The shapes of the newest format. */
  readonly caseSchema: z.ZodType<File>;
  readonly resultSchema: z.ZodType<Result>;
  /** What the window may ask of `solve`. */
  readonly requestSchema: z.ZodType<Request>;
  /** One for each version of the case file after the first. */
  readonly upgrades: readonly Upgrade[];

  blank(title: string, currency: string): File;
  outline(file: File): Outline;
  compile(file: File): Compiled;
  /** A hash of all that bears on a division. It is stored beside a proposal. */
  digest(compiled: Compiled): string;
  /** For a kind whose proposal can also go out of date under the same digest. */
  hasCurrentProposal?(compiled: Compiled): boolean;
  solve(
    file: File,
    request: Request,
    onProgress: (progress: Progress<Result>) => void,
  ): Result | Promise<Result>;
  check(compiled: Compiled, result: Result): Check;
  report(compiled: Compiled, result: Result, audience: Audience, letterhead: Letterhead): Report;
}
