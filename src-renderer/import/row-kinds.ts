import { isItemKind, type PreviewRow, type RowKind } from '../../src-core/sheet/index.ts';

export const KIND_LABELS: Record<RowKind, string> = {
  asset: 'Asset',
  debt: 'Debt',
  cash: 'Cash',
  depreciation: 'Depreciation',
  equity: 'Equity',
  trading: 'Income or expense',
  total: 'Total',
  heading: 'Heading',
  skip: 'Left out',
};

function isAccountKind(kind: RowKind | null): boolean {
  return isItemKind(kind) || kind === 'depreciation' || kind === 'equity' || kind === 'trading';
}

/** A row in doubt may be an account, and so may one that was left out although it has an amount. */
function mayBeAccount({ kind, amount, book, figures }: PreviewRow): boolean {
  if (kind === 'skip') return [amount, book ?? null, ...figures].some((figure) => figure !== null);
  return kind === null || isAccountKind(kind);
}

/** The rows of a selection that take the kind. A total that became an account would count its rows twice. */
export function rowsTaking(kind: RowKind, selected: readonly PreviewRow[]): readonly PreviewRow[] {
  return isAccountKind(kind) ? selected.filter(mayBeAccount) : selected;
}
