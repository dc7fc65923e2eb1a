import { textOf } from '../model/workbook.ts';
import { fold } from '../words/match.ts';
import { MAJOR_CURRENCY } from '../words/names.ts';
import { SIGN_HEADER, sideOf, typeOf } from '../words/sections.ts';
import { holdsSigns, highest, isNumeric, withRole, type Column } from './column.ts';
import { isWords } from './header.ts';

const SAMPLE = 500;

function sampleOf({ cells }: Column): string[] {
  return cells.slice(0, SAMPLE).filter(isWords).map(textOf);
}

function holdsCodes(column: Column): boolean {
  return (
    isNumeric(column) || sampleOf(column).every((text) => /^[A-Z]{0,4}[-_/.]?\d[\w./-]*$|^https?:/.test(text))
  );
}

function holdsTypes(column: Column): boolean {
  if (SIGN_HEADER.test(column.header)) return holdsSigns(column);
  const types = sampleOf(column).map((text) => sideOf(text, column.header) ?? typeOf(fold(text)));
  const known = types.filter((type) => type !== undefined);
  if (column.meaning?.role === 'type') return known.length > 0;
  return column.meaning === null && new Set(known).size > 1 && known.length >= 0.8 * types.length;
}

function holdsCurrencies({ cells }: Column): boolean {
  return cells.length > 0 && cells.every((cell) => MAJOR_CURRENCY.test(textOf(cell)));
}

function chooseName(free: readonly Column[]): Column | undefined {
  const titled = free.filter(({ meaning, cells }) => meaning?.role === 'name' && cells.length > 0);
  const worded = titled.filter((column) => !holdsCodes(column));
  if (worded.length > 0) return highest(worded, ({ meaning }) => meaning?.rank ?? 0)[0];
  const untitled = free.filter(
    (column) => !isNumeric(column) && sampleOf(column).length > 0 && (!column.meaning || column.index === 0),
  );
  if (titled.length > 0 && untitled.every(({ header }) => header !== '')) return titled[0];
  // Of columns with about as many different texts, the first holds the names and the others say more about them.
  const variety = untitled.map((column) => new Set(sampleOf(column)).size * (holdsCodes(column) ? 0.1 : 1));
  return untitled.find((_, at) => variety[at] >= 0.8 * Math.max(...variety)) ?? titled.at(0);
}

/** Gives the roles that words fill: name, type, currency and note. */
export function assignTextRoles(columns: readonly Column[]): void {
  const give = (role: Column['role'], choose: (free: Column[]) => Column | undefined): void => {
    const column = withRole(columns, role).length === 0 && choose(withRole(columns, undefined));
    if (column) column.role = role;
  };
  const hasOtherWords = (column: Column): boolean =>
    withRole(columns, undefined, 'name').some(
      (other) =>
        other !== column && sampleOf(other).length >= column.cells.length * 0.8 && !holdsTypes(other),
    );
  const plainness = (column: Column): number => sampleOf(column).filter((text) => typeOf(fold(text))).length;
  give('type', (free) =>
    highest(
      free.filter((column) => holdsTypes(column) && (column.meaning !== null || hasOtherWords(column))),
      plainness,
    ).at(0),
  );
  give('name', chooseName);
  give(
    'currency',
    (free) => free.find(({ meaning }) => meaning?.role === 'currency') ?? free.find(holdsCurrencies),
  );
  give('note', (free) => free.find((column) => column.meaning?.role === 'note' && !isNumeric(column)));
}
