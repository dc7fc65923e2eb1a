import { withRole } from '../columns/column.ts';
import type { RowKind } from '../model/choices.ts';
import { quoted, rowSetting, type Findings } from '../model/findings.ts';
import { CREDIT } from '../words/headers.ts';
import { fold } from '../words/match.ts';
import { ALLOWANCE, DEPRECIATION, OWED_TO, RECEIVABLE, soundsOwed, subjectOfTotal } from '../words/rows.ts';
import { sectionOf, type Section } from '../words/sections.ts';
import { amountOf, askAbout, placeOf, textIn, type Line } from './lines.ts';

type Doubt = readonly [reason: string, kinds: readonly RowKind[]];

/** What the rest of the table shows. */
interface Setting {
  readonly isTyped: boolean;
  readonly isLedger: boolean;
  /** The type of the nearest row above that has one, in a table that also has rows typed as assets. */
  readonly typeAbove: Section | undefined;
  /** Both the assets and the debts have been listed under their headings. */
  readonly isPastSections: boolean;
}

const ANY_ITEM: readonly RowKind[] = ['asset', 'debt', 'cash', 'skip'];

/** For a row whose kind comes from its place or its name. */
function doubtAboutPlaced(line: Line, stated: Section | undefined): Doubt | undefined {
  const { section, typedBy, label, kind, value } = line;
  if ((stated ?? section) === 'memo')
    return ['the accounts mention it without counting it. Is it to be divided?', ['skip', 'debt', 'asset']];
  if (kind === 'depreciation' && (value ?? 0) > 0 && /. less /.test(label))
    return ['it may be an asset after depreciation, or the depreciation itself.', ['asset', 'depreciation']];
  if (typedBy !== 'section' || !value) return undefined;
  if (kind === 'debt' && (DEPRECIATION.test(label) || ALLOWANCE.test(label)))
    return ['it stands among the debts, but sounds like a write-down of an asset.', ['depreciation', 'debt']];
  if (section === 'cash' && value > 0 && soundsOwed(line))
    return ['it stands among the bank accounts, but sounds like a debt.', ['debt', 'cash']];
  if (section === 'claims' && !soundsOwed(line) && !OWED_TO.test(label) && subjectOfTotal(label) === null)
    return [
      'this side of the sheet holds both debts and the partners’ equity. Which is this?',
      ['debt', 'equity'],
    ];
  return undefined;
}

/** For a row that is an asset only because nothing says otherwise. */
function doubtAboutUnplaced(line: Line, setting: Setting): Doubt | undefined {
  const [type, amount] = [textIn(line, 'type'), amountOf(line) ?? 0];
  const mayBeTotal = subjectOfTotal(line.label) !== null;
  if (setting.isTyped && type !== '' && amount > 0)
    return [`the type ${quoted(type)} is not known.`, ANY_ITEM];
  if (type === '' && setting.typeAbove && setting.typeAbove !== 'asset' && !mayBeTotal)
    return ['its type is blank. It may or may not share that of the row above.', ANY_ITEM];
  if (setting.isPastSections && !mayBeTotal)
    return ['it stands below both the assets and the debts.', ['skip', 'equity', 'asset', 'debt']];
  if (
    setting.isLedger &&
    !soundsOwed(line) &&
    !RECEIVABLE.test(line.label) &&
    sectionOf(line.label) !== 'asset'
  ) {
    return [
      'a trial balance also lists income and expenses, which are not divided. What is this row?',
      [amount < 0 ? 'debt' : 'asset', 'equity', 'skip'],
    ];
  }
  return undefined;
}

/** Asks about the rows whose kind is a poor guess. `types` is what each row's type cell says. */
export function queryKinds(
  lines: readonly Line[],
  types: readonly (Section | undefined)[],
  isTyped: boolean,
  findings: Findings,
): void {
  const isLedger = withRole(lines.at(0)?.layout.columns ?? [], 'credit').some(({ header }) =>
    CREDIT.test(fold(header)),
  );
  const namesAssets = types.includes('asset');
  const sections = new Set<Section | undefined>();
  let typeAbove: Section | undefined;

  lines.forEach((line, at) => {
    if (namesAssets) typeAbove = types[at] ?? typeAbove;
    sections.add(line.section);
    if (amountOf(line) === null || line.name === '') return;
    const isUnplaced = line.kind === 'asset' && !line.typedBy;
    const isPastSections = sections.has('asset') && sections.has('debt');
    const doubt = isUnplaced
      ? doubtAboutUnplaced(line, { isTyped, isLedger, typeAbove, isPastSections })
      : doubtAboutPlaced(line, types[at]);
    if (doubt) askAbout(line, ...doubt, findings);
    else if (isUnplaced && /^(Capital|Kapita+l|Equity) \p{Lu}\p{Ll}+$/u.test(line.name)) {
      findings.warn(
        `${placeOf(line)} is taken as an asset, but may be a partner's capital.`,
        rowSetting(line.key, 'equity'),
      );
    }
  });
}
