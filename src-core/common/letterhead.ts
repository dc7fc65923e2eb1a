import type { ReportDocument } from '../document/document.ts';
import type { Audience } from './audience.ts';

/** Who issues a report, and when. */
export interface Letterhead {
  /** Evenhand's version. */
  readonly version: string;
  readonly mediator?: string;
  readonly practice?: string;
  /** A report without one is the same from day to day. */
  readonly date?: Date;
  /** For the date. Default: the system's. */
  readonly locale?: string;
}

export const ON_TRUST = 'The verdict rests on the figures given, and takes them on trust.';
export const NO_ADVICE = 'This report is not legal or tax advice.';

const PRINTABLE_SCRIPTS = ['Latn', 'Cyrl', 'Grek', 'Hans', 'Hant', 'Jpan'];

/** English, where the locale writes its figures, currencies or months in a script that the fonts lack. */
export function printableLocale(locale: string | undefined): string | undefined {
  const { script = '' } = new Intl.Locale(new Intl.NumberFormat(locale).resolvedOptions().locale).maximize();
  return PRINTABLE_SCRIPTS.includes(script) ? locale : 'en';
}

export function bylineOf({ mediator, practice, date, locale }: Letterhead): string[] {
  const author = [mediator?.trim(), practice?.trim()].filter(Boolean).join(', ');
  return [
    ...(author ? [`Prepared by ${author}`] : []),
    ...(date ? [date.toLocaleDateString(locale, { dateStyle: 'long' })] : []),
  ];
}

/** A report's label and marking. `readerName` is that of the party it is for, if it is for one. */
export function addressTo({ kind }: Audience, readerName = ''): Pick<ReportDocument, 'label' | 'marking'> {
  if (kind === 'joint') return { label: 'Joint report', marking: null };
  if (kind === 'mediator')
    return { label: 'Mediator’s report', marking: 'Confidential: for the mediator only' };
  return { label: `Report for ${readerName}`, marking: `Confidential: for ${readerName} only` };
}
