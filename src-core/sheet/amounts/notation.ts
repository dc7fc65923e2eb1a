import { isCurrency, POINTS } from '../../money/currency.ts';
import { currenciesOf } from '../../money/typed-currency.ts';
import { scanAmount, type DecimalMark } from '../../money/typed-number.ts';
import { withRole, type Column } from '../columns/column.ts';
import { AMOUNT_ROLES, type Layout } from '../columns/layout.ts';
import type { SheetChoices } from '../model/choices.ts';
import { quoted, type Findings } from '../model/findings.ts';
import { textOf } from '../model/workbook.ts';
import { textIn, type Line } from '../rows/lines.ts';
import { currencyMarksIn } from '../words/headers.ts';
import { scaleIn } from '../words/scales.ts';
import { chooseDecimals } from './decimal-marks.ts';

/** How a sheet writes its amounts. */
export interface Notation {
  readonly currency: string;
  /** The currencies that all its signs and codes allow. Empty if it has none. */
  readonly possible: readonly string[];
  readonly decimals: ReadonlyMap<Column, DecimalMark>;
  /** The power of ten that a sheet "in thousands" leaves out. */
  readonly power: number;
}

interface Sighting {
  readonly text: string;
  readonly place: string;
}

/** Texts that speak for all amounts: the titles, and the headers of the columns in use. */
function captionsOf(
  layouts: readonly Layout[],
  lines: readonly Line[],
): { headers: Sighting[]; titles: Sighting[] } {
  const columns = layouts.flatMap((layout) => withRole(layout.columns, ...AMOUNT_ROLES));
  const first = lines.findIndex(({ part, fields }) => part === 'body' && fields.length > 0);
  const captions = lines.filter(
    ({ part, fields, name }, at) =>
      part === 'title' ||
      (fields.length === 0 &&
        (at < first || /\b(amounts|figures|values) (are )?in\b|^(notes?\b|\().{0,16}$/i.test(name))),
  );
  return {
    headers: columns.map(({ header, letter, party }) => ({
      text: header === party ? '' : header,
      place: `the header of column ${letter}`,
    })),
    titles: captions
      .filter(({ part }) => part !== 'header')
      .map(({ row, key }) => ({ text: row.cells.map(textOf).join(' '), place: `row ${key}` })),
  };
}

function currencySightings(lines: readonly Line[], headers: readonly Sighting[]): Sighting[] {
  const firstPlaces = new Map<string, string>();
  const see = (mark: string | undefined, place: string): void => {
    if (mark && !firstPlaces.has(mark)) firstPlaces.set(mark, place);
  };
  for (const { text, place } of headers) for (const mark of currencyMarksIn(text)) see(mark, place);
  for (const line of lines) {
    if (line.kind === 'skip' || line.fields.length === 0) continue;
    see(textIn(line, 'currency'), `row ${line.key}`);
    for (const { cell } of line.fields) {
      see(
        typeof cell === 'string'
          ? scanAmount(cell)?.currency
          : cell.kind === 'number'
            ? cell.currency
            : undefined,
        `row ${line.key}`,
      );
    }
  }
  return [...firstPlaces].map(([text, place]) => ({ text, place }));
}

function possibleCurrencies(sightings: readonly Sighting[], findings: Findings): readonly string[] {
  let possible = sightings.length > 0 ? currenciesOf(sightings[0].text) : [];
  for (const { text, place } of sightings) {
    const shared = possible.filter((code) => currenciesOf(text).includes(code));
    if (shared.length > 0) possible = shared;
    else {
      findings.ask(
        currenciesOf(text).length === 0
          ? `The currency ${quoted(text)} in ${place} is not a code such as USD.`
          : `The sheet mixes currencies: ${sightings[0].text} in ${sightings[0].place}, and ${text} in ${place}. Convert the amounts to one currency.`,
      );
      break;
    }
  }
  return possible;
}

function chooseCurrency(
  possible: readonly string[],
  titles: readonly Sighting[],
  chosen: string | undefined,
  findings: Findings,
): string {
  if (chosen !== undefined && !isCurrency(chosen)) {
    findings.ask(`The currency ${quoted(chosen)} is not an ISO 4217 code such as USD, or XXX for points.`);
  } else if (chosen !== undefined) {
    if (possible.length > 0 && !possible.includes(chosen)) {
      findings.warn(
        `The sheet seems to be in ${possible[0]}, but its amounts are taken as ${chosen} without conversion.`,
      );
    }
    return chosen;
  }
  // A firm's name may hold a currency's code, so a title counts only where it says "in EUR" or the like.
  const stated = titles
    .flatMap(
      ({ text }) => /(?:\b(?:in|en|em|w|i|currency|währung|devise):? |\()(.{1,24})/iu.exec(text)?.[1] ?? [],
    )
    .flatMap(currencyMarksIn)
    .flatMap(currenciesOf);
  const currency =
    (possible.length > 0 ? (stated.find((code) => possible.includes(code)) ?? possible[0]) : stated.at(0)) ??
    POINTS;
  if (currency === POINTS)
    findings.note('The sheet shows no currency, so amounts are plain numbers (XXX).', { choice: 'currency' });
  else if (possible.length === 0)
    findings.note(`The currency is taken to be ${currency}, from the title.`, { choice: 'currency' });
  else if (possible.length > 1 && currency !== 'GBP')
    findings.note(`The sheet's currency sign is taken to mean ${currency}.`, { choice: 'currency' });
  return currency;
}

function choosePower(captions: readonly Sighting[], findings: Findings): number {
  for (const { text, place } of captions) {
    const scale = scaleIn(text);
    if (!scale) continue;
    findings.warn(`Amounts are taken to be in ${scale.name}, as ${place} says, and are multiplied out.`, {
      choice: 'scale',
      value: 1,
    });
    return scale.power;
  }
  return 0;
}

export function notationOf(
  layouts: readonly Layout[],
  lines: readonly Line[],
  choices: SheetChoices,
  findings: Findings,
): Notation {
  const { headers, titles } = captionsOf(layouts, lines);
  const possible = possibleCurrencies(currencySightings(lines, headers), findings);
  const currency = chooseCurrency(possible, titles, choices.currency, findings);
  const { decimal, scale } = choices;
  return {
    currency,
    possible,
    decimals: decimal
      ? new Map(layouts.flatMap(({ columns }) => columns.map((column) => [column, decimal])))
      : chooseDecimals(lines, currency, findings),
    power: scale ? Math.round(Math.log10(scale)) : choosePower([...headers, ...titles], findings),
  };
}
