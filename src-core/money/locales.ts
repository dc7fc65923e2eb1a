// Which locale writes and reads amounts: that of the computer's region, or one that the mediator has chosen.
import { numberFormat } from '../text/number-format.ts';
import { decimalMarkOf } from './typed.ts';

/** An English locale for each way to write a number: 1,234.5, 1.234,5, 1 234,5, 1'234.5 and 1,23,456.7. */
export const NUMBER_FORMATS = ['en-GB', 'en-DE', 'en-FI', 'en-CH', 'en-IN'] as const;

export type NumberFormatChoice = (typeof NUMBER_FORMATS)[number] | 'system';

/** A long number as the locale writes it, with any kind of space made the same. */
export function sampleNumber(locale: string | undefined): string {
  return numberFormat(locale).format(1234567.89).replace(/\s/g, '\u00a0');
}

/** A Mac that is set to English in Germany reports `en-US@rg=dezzzz`, which is `en-US-u-rg-dezzzz` as a tag. */
export function regionSetIn(reported: string): string | undefined {
  return /[@;-]rg[=-]([a-z]{2})[a-z\d]/i.exec(reported)?.[1].toUpperCase();
}

/** Undefined for what `Intl` does not know, such as Linux's `C`. */
function parse(reported: string): Intl.Locale | undefined {
  const tag = reported.replace(/([.@]|-u-).*/, '').replaceAll('_', '-');
  try {
    const isKnown = Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
    return isKnown ? new Intl.Locale(tag, { region: regionSetIn(reported) }) : undefined;
  } catch {
    return undefined;
  }
}

/** `Intl` knows English in Germany but not in Brazil, and would write there as it does in the United States. */
function withMarksOfRegion(locale: Intl.Locale): string {
  const { baseName, region } = locale;
  if (region === undefined || numberFormat(baseName).resolvedOptions().locale === baseName) return baseName;
  // With its script, as in es-Latn-MX, `Intl` would not find the region.
  const native = `${new Intl.Locale('und', { region }).maximize().language}-${region}`;
  const mark = decimalMarkOf(native);
  if (mark === decimalMarkOf(baseName)) return baseName;
  const alike = NUMBER_FORMATS.find((format) => sampleNumber(format) === sampleNumber(native));
  return alike ?? (mark === ',' ? 'en-DE' : 'en-GB');
}

/** Makes sense of the locale that a system reports. `fallback` is a tag for when there is none to be made. */
export function readSystemLocale(reported: string, fallback: string): { locale: string; region: string } {
  const locale = parse(reported) ?? new Intl.Locale(fallback);
  return { locale: withMarksOfRegion(locale), region: locale.maximize().region ?? 'US' };
}

/** The system's locale also orders dates and names currencies, so it stays if it writes numbers as chosen. */
export function localeFor(choice: NumberFormatChoice, systemLocale: string): string {
  return choice === 'system' || sampleNumber(choice) === sampleNumber(systemLocale) ? systemLocale : choice;
}
