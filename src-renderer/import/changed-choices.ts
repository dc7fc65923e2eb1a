// Choices that void earlier ones, which would otherwise stand with no control to show or withdraw them.
import {
  isItemKind,
  withChoices,
  type ColumnRole,
  type RowKind,
  type SheetChoices,
} from '../../src-core/sheet/index.ts';

const ROLES_OF_SEVERAL: readonly ColumnRole[] = ['party', 'type', 'ignored'];
const CHOICES_OF_AMOUNTS: readonly (keyof SheetChoices)[] = ['headerRow', 'columns', 'decimal', 'scale'];

function without<Value>(
  chosen: Readonly<Record<string, Value>> | undefined,
  isVoid: (key: string, value: Value) => boolean,
): Record<string, Value> {
  return Object.fromEntries(Object.entries(chosen ?? {}).filter(([key, value]) => !isVoid(key, value)));
}

/** A difference is accepted for the amounts that were shown. Other amounts need a new answer. */
function unaccepted(choices: SheetChoices): SheetChoices {
  return { ...choices, acceptsDifferences: undefined };
}

export function withLater(choices: SheetChoices, later: SheetChoices): SheetChoices {
  // Choices of rows and columns mean nothing in another sheet.
  if (later.sheets) return withChoices({ parties: choices.parties, currency: choices.currency }, later);
  const changesAmounts = CHOICES_OF_AMOUNTS.some((choice) => choice in later);
  return withChoices(changesAmounts ? unaccepted(choices) : choices, later);
}

/** Most roles belong to one column of a sheet, so the role leaves the column that was given it before. */
export function withRole(choices: SheetChoices, column: string, role: ColumnRole): SheetChoices {
  const sheet = column.slice(0, column.lastIndexOf('$') + 1);
  const losesRole = (id: string, earlier: ColumnRole): boolean =>
    earlier === role && !ROLES_OF_SEVERAL.includes(role) && id.startsWith(sheet);
  return { ...unaccepted(choices), columns: { ...without(choices.columns, losesRole), [column]: role } };
}

/** A row that is given a kind is no longer a party's loan, and only items go with each other. */
export function withKind(choices: SheetChoices, rows: readonly string[], kind: RowKind): SheetChoices {
  const changed = new Set(rows);
  const isParted = (row: string, leader: string): boolean =>
    !isItemKind(kind) && (changed.has(row) || changed.has(leader));
  return {
    ...choices,
    rows: { ...choices.rows, ...Object.fromEntries(rows.map((row) => [row, kind])) },
    loans: without(choices.loans, (row) => changed.has(row)),
    goesWith: without(choices.goesWith, isParted),
  };
}

/** Capital and loans that were given to a name go when the name does. */
export function withParties(choices: SheetChoices, parties: readonly string[]): SheetChoices {
  const isGone = (_row: string, name: string): boolean => name !== '' && !parties.includes(name);
  return {
    ...choices,
    parties,
    owners: without(choices.owners, isGone),
    loans: without(choices.loans, isGone),
  };
}
