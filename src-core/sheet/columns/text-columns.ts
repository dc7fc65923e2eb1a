import { textOf } from '../model/workbook.ts';
import { isWords } from '../tables/cell-kinds.ts';
import { ACCOUNT_NUMBER, foldHeader } from '../words/headers.ts';
import { fold } from '../words/match.ts';
import { MAJOR_CURRENCY } from '../words/names.ts';
import { STATEMENT, typeOf } from '../words/sections.ts';
import { highest, isNumeric, withRole, type Column } from './column.ts';
import { holdsSides } from './ledger-columns.ts';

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
  const texts = sampleOf(column);
  const typeByText = new Map([...new Set(texts)].map((text) => [text, typeOf(fold(text))]));
  const known = texts.flatMap((text) => typeByText.get(text) ?? []);
  if (known.includes('trading') && texts.every((text) => STATEMENT.test(fold(text)))) return true;
  if (column.meaning?.role === 'type') return known.length > 0 && !holdsSides(column);
  const mayHoldTypes = column.meaning === null || typeByText.size * 2 <= texts.length;
  return mayHoldTypes && new Set(known).size > 1 && known.length >= 0.8 * texts.length;
}

function holdsCurrencies({ cells }: Column): boolean {
  return cells.length > 0 && cells.every((cell) => MAJOR_CURRENCY.test(textOf(cell)));
}

function chooseName(free: readonly Column[]): Column | undefined {
  const titled = free.filter(({ meaning, cells }) => meaning?.role === 'name' && cells.length > 0);
  const worded = titled.filter((column) => !holdsCodes(column));
  if (worded.length > 0) return highest(worded, ({ meaning }) => meaning?.rank ?? 0)[0];
  const untitled = free.filter(
    (column) =>
      !isNumeric(column) &&
      !holdsSides(column) &&
      sampleOf(column).length > 0 &&
      (!column.meaning || column === free[0] || titled.length > 0),
  );
  const isVaried = (column: Column): boolean =>
    new Set(sampleOf(column)).size * 2 > (titled.at(0)?.cells.slice(0, SAMPLE).length ?? 0);
  const isNumbered =
    titled.length > 0 && isNumeric(titled[0]) && ACCOUNT_NUMBER.test(foldHeader(titled[0].header));
  if (
    titled.length > 0 &&
    untitled.every((column) => column.header !== '' && !(isNumbered && isVaried(column)))
  )
    return titled[0];
  // Of columns with about as many different texts, the first holds the names and the others say more about them.
  const variety = untitled.map((column) => new Set(sampleOf(column)).size * (holdsCodes(column) ? 0.1 : 1));
  return untitled.find((_, at) => variety[at] >= 0.8 * Math.max(...variety)) ?? titled.at(0);
}

/** Account numbers stand left of the names or under a header that says so, and mostly ascend. */
function chooseCode(free: readonly Column[], names: Column | undefined): Column | undefined {
  const codesIn = ({ cells }: Column): string[] =>
    cells.map(textOf).filter((text) => /^\d[\d .-]*$/.test(text));
  const candidates = free.filter((column) => {
    const codes = codesIn(column);
    const isPlaced = column.meaning?.role !== 'value' && column.index < (names?.index ?? 0);
    const isCount =
      codes.every((code, at) => Number(code) === at + 1) || codes.every((code) => /^20[0-4]\d$/.test(code));
    const isTitled = ACCOUNT_NUMBER.test(foldHeader(column.header));
    return (
      (isTitled || isPlaced) &&
      codes.length * 2 > column.cells.length &&
      !isCount &&
      names &&
      !isNumeric(names) &&
      (isTitled || free.some((other) => other.index > names.index && isNumeric(other)))
    );
  });
  const ascents = (column: Column): number =>
    codesIn(column).filter((code, at, codes) => code > codes[at - 1]).length;
  return highest(candidates, ascents).at(0);
}

/** Gives the roles that say what a row is: its name, types, account number, currency and note. */
export function assignTextRoles(columns: readonly Column[]): void {
  const give = (role: Column['role'], choose: (free: Column[]) => Column | undefined): void => {
    const column = withRole(columns, role).length === 0 && choose(withRole(columns, undefined));
    if (column) column.role = role;
  };
  const hasOtherWords = (column: Column): boolean =>
    withRole(columns, undefined, 'name').some(
      (other) =>
        other !== column &&
        sampleOf(other).length >= Math.min(column.cells.length, SAMPLE) * 0.8 &&
        !holdsTypes(other),
    );
  if (withRole(columns, 'type').length === 0) {
    const isTyping = (column: Column): boolean =>
      holdsTypes(column) &&
      (column.meaning?.role === 'type' ||
        ((column.header !== '' || column.cells.length > 1) && hasOtherWords(column)));
    for (const column of withRole(columns, undefined).filter(isTyping)) column.role = 'type';
  }
  give('name', chooseName);
  give('code', (free) => chooseCode(free, withRole(columns, 'name').at(0)));
  give(
    'currency',
    (free) => free.find(({ meaning }) => meaning?.role === 'currency') ?? free.find(holdsCurrencies),
  );
  give('note', (free) => free.find((column) => column.meaning?.role === 'note' && !isNumeric(column)));
}
