import { range } from '../../basics/numbers.ts';
import { scanAmount } from '../../money/typed-number.ts';
import { quoteField } from '../../text/fields.ts';
import { isNumber } from './lines.ts';

export type Rows = readonly (readonly string[])[];

/** Where the links are in a table. */
export interface LinkColumns {
  /** How many rows are titles and headings. The last of them is the header. */
  readonly headerRows: number;
  readonly columns: readonly [number, number];
}

export const SAMPLE_ROWS = 50;

const NOUN = '(node|vertex|client|person|name|id)';
const [FIRST_HEADING, SECOND_HEADING] = [
  ['source|src|from|start|tail|referrer|von|quelle|origen|origine', '1|a'],
  ['target|dst|dest|destination|to|end|head|referred|nach|ziel|destino|cible', '2|b'],
].map(([words, suffix]) => new RegExp(`^((${words})${NOUN}{0,2}|${NOUN}(${suffix}|${words}))$`));
const REFERRAL_HEADING = /^(refer(?!en[cz])|introduc|recommend|linked|empfohlen)/;
/** "Referred by" heads names. "Referral source" may as well head "phone" and "web". */
const REFERRER_HEADING = /^(refer|introduc|recommend|linked|empfohlen).*(by|to|with|er|ed|von|an)(name)?$/;
const CLIENT_HEADING = /^(new)?(client|customer|patient|contact|partner|company|firm|kunde)(name)?$/;
const DATE =
  /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/. ](\d\d?|\p{L}{3,9}\.?)[-/. ](\d\d|\d{4})|\p{L}{3,9}\.? \d\d?,? \d{4})([ T]\d\d?:.*)?$/u;

/** The sample of a table, split at the first row that could be its header. */
class Sample {
  readonly top: number;
  readonly first: readonly string[];
  private readonly body: Rows;

  constructor(rows: Rows, titleRows = 0) {
    const sample = rows.slice(0, SAMPLE_ROWS);
    const top = sample.findIndex((fields, row) => row >= titleRows && fields.filter(Boolean).length > 1);
    this.top = Math.max(0, top);
    this.first = sample.at(this.top) ?? [];
    this.body = sample.slice(this.top + 1);
  }

  get columns(): number[] {
    return range(this.first.length);
  }

  cellsOf(column: number): string[] {
    return this.body.map((fields) => fields.at(column) ?? '').filter(Boolean);
  }

  holdsOnly(column: number, isOfKind: (cell: string) => boolean): boolean {
    const cells = this.cellsOf(column);
    return cells.length > 0 && cells.every(isOfKind);
  }

  /** The columns under such a heading. "node1" may as well be a name, and is one if it comes again. */
  headed(heading: RegExp): number[] {
    return this.columns.filter((column) => {
      const text = this.first[column];
      // In a wider table, "From" and "To" over dates are a period.
      const isPeriod = this.first.length > 2 && this.holdsOnly(column, isDate);
      const recurs = this.body.some((fields) => fields.includes(text));
      return heading.test(text.toLowerCase().replace(/[\s_.-]/g, '')) && !recurs && !isPeriod;
    });
  }
}

const isDate = (cell: string): boolean => DATE.test(cell);
const isFigure = (cell: string): boolean => isDate(cell) || scanAmount(cell) !== null;

function pairOf(columns: readonly number[]): [number, number] | undefined {
  return columns.length >= 2 ? [columns[0], columns[1]] : undefined;
}

/** Two columns whose headings say that they link one name to another. */
function headedAsLinks(sample: Sample): [number, number] | undefined {
  const [from, to] = [sample.headed(FIRST_HEADING), sample.headed(SECOND_HEADING)];
  if (from.length > 0 && to.length > 0) return [from[0], to[0]];
  // "Referral fee" is no column of names.
  const referrals = sample.headed(REFERRAL_HEADING).filter((column) => !sample.holdsOnly(column, isFigure));
  if (referrals.length === 0) return undefined;
  const surest = sample.headed(REFERRER_HEADING).filter((column) => referrals.includes(column));
  return pairOf([...new Set([...surest, ...sample.headed(CLIENT_HEADING), ...referrals])]);
}

/** Passes over a row of headings that each span several of the real ones. */
function sampleOf(rows: Rows): Sample {
  const sample = new Sample(rows);
  if (!sample.first.includes('') || headedAsLinks(sample)) return sample;
  const below = new Sample(rows, sample.top + 1);
  return headedAsLinks(below) ? below : sample;
}

/** A header is known by its words, or by standing over numbers or dates. Only titles may precede it. */
export function guessLinkColumns(rows: Rows): LinkColumns {
  const sample = sampleOf(rows);
  const { first, columns } = sample;
  const headerRows = sample.top + 1;
  const headed = headedAsLinks(sample) ?? pairOf(sample.headed(CLIENT_HEADING));
  if (headed) return { headerRows, columns: headed };

  const isOverNumbers = [0, 1].every(
    (column) => !isNumber(first.at(column) ?? '') && sample.holdsOnly(column, isNumber),
  );
  if (isOverNumbers) return { headerRows, columns: [0, 1] };

  const ofFigures = columns.filter((column) => sample.holdsOnly(column, isFigure));
  const ofNames = pairOf(columns.filter((column) => !ofFigures.includes(column)));
  const hasHeader =
    ofFigures.length > 0 && !first.some(isFigure) && ofFigures.every((column) => first[column] !== '');
  if (hasHeader && ofNames) return { headerRows, columns: ofNames };
  const ofDates = columns.filter((column) => sample.holdsOnly(column, isDate));
  const undated = pairOf(columns.filter((column) => !ofDates.includes(column)));
  return { headerRows: hasHeader && ofDates.length > 0 ? headerRows : 0, columns: undated ?? [0, 1] };
}

/** Whether a table that was not announced as a network is one: by its headings, or by names that link up. */
export function looksLikeLinks(rows: Rows): boolean {
  const sample = sampleOf(rows);
  if (headedAsLinks(sample)) return true;
  const [left, right] = guessLinkColumns(rows).columns.map((column) =>
    sample.cellsOf(column).filter((cell) => !isFigure(cell)),
  );
  // A name beside itself, as in the columns Name and Description, links nothing.
  const isCopy = left.filter((name, at) => name === right[at]).length > left.length / 4;
  const onBothSides = new Set(left.filter((name) => right.includes(name)));
  return !isCopy && onBothSides.size >= Math.max(2, new Set([...left, ...right]).size / 3);
}

function asField(name: string): string {
  return /[",;|\t]|^[#%]/.test(name) ? quoteField(name) : name;
}

/** The two columns alone, as an edge list that reads the same whatever is guessed about it. */
export function edgeListOf(rows: Rows, { headerRows, columns }: LinkColumns): string {
  const links = rows
    .slice(headerRows)
    .map((fields) => columns.map((column) => asField(fields.at(column) ?? '')));
  const lines = links.filter((names) => names.some(Boolean)).map((names) => names.join(','));
  return ['From,To', ...lines, ''].join('\n');
}
