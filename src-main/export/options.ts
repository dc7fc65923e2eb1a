import type { Audience } from '../../src-core/common/audience.ts';
import type { PageSize } from '../contract/page-size.ts';

export interface ReportOptions {
  /** Default: the joint report. */
  readonly audience?: Audience;
  /** For amounts and the date, such as `de-CH`. Default: the system's. */
  readonly locale?: string;
  /** The mediator's name and practice, for the first page. */
  readonly mediator?: string;
  readonly practice?: string;
  /** Printed on the first page. Default: none. */
  readonly date?: Date;
}

export interface ExportOptions extends ReportOptions {
  /** `xlsx` gives the settlement accounts, which only a case of items has. */
  readonly format: 'pdf' | 'csv' | 'xlsx';
  /** Default `A4`. */
  readonly paper?: PageSize;
}

export interface AgreementOptions extends Omit<ExportOptions, 'audience' | 'format'> {
  readonly format: 'docx' | 'pdf';
}

export interface ExportedReport {
  readonly bytes: Uint8Array;
  /** For the mediator: what the report could betray, and text that it cannot print. */
  readonly warnings: readonly string[];
}
