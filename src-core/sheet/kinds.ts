import { withRole } from './column.ts';
import { quoted, type Findings } from './findings.ts';
import { amountOf, askAbout, placeOf, settle, textIn, type Line } from './lines.ts';
import { assignSections, assignSectionsFromTotals } from './sections.ts';
import { fold, hasWords, without } from './words/match.ts';
import {
  ACCUMULATED,
  ALLOWANCE,
  ALREADY_NET,
  CAPITAL,
  CASH,
  DEPRECIATION,
  EQUITY,
  OWED_TO,
  PARTNER_ACCOUNT,
  RECEIVABLE,
  soundsOwed,
  subjectOfTotal,
} from './words/rows.ts';
import { mainSectionOf, sectionOf, typeOf, type Section } from './words/sections.ts';

function isWriteDown(line: Line): boolean {
  const { label, value } = line;
  if (value === null || ALREADY_NET.test(label) || !(DEPRECIATION.test(label) || ALLOWANCE.test(label)))
    return false;
  return value < 0 || ACCUMULATED.test(label) || ALLOWANCE.test(label) || without(label, DEPRECIATION) === '';
}

/** "Capital - Ana" is equity, but "Capital equipment" is not. */
function isEquityByName({ label, name, section }: Line, parties: readonly string[]): boolean {
  if (EQUITY.test(label) || (section === 'claims' && /^(partners? )?current accounts$/.test(label)))
    return true;
  if (!CAPITAL.test(label) && !/\bcurrent (account|a c)\b/.test(label)) return false;
  const rest = without(without(label, CAPITAL), PARTNER_ACCOUNT);
  if (rest !== '' && parties.some((party) => hasWords(fold(party), rest))) return true;
  return /^(capital( account)?|kapital(konto)?|equity)( [-–] |: |, | \()|^\p{L}+(['’]s| [-–]|,) (capital|equity)( account)?$|^(capital account|kapitalkonto) /iu.test(
    name,
  );
}

function settleAs(line: Line, section: Section, typedBy: Line['typedBy']): void {
  line.typedBy = typedBy;
  if (section === 'trading') settle(line, 'skip', 'income or expense, not something owned or owed');
  else if (section === 'equity') settle(line, 'equity', 'equity: the partners’ own stake');
  else settle(line, section === 'claims' ? 'debt' : section, '');
}

function settleKind(line: Line, stated: Section | undefined, parties: readonly string[]): void {
  const { section, label } = line;
  const known = stated ?? section;
  const isOwned = known === undefined || known === 'asset' || known === 'cash';
  if (isOwned && isWriteDown(line)) settle(line, 'depreciation', '');
  else if (stated) settleAs(line, stated, 'column');
  else if (
    known !== 'asset' &&
    known !== 'cash' &&
    known !== 'trading' &&
    (known !== 'debt' || !/^reserv/.test(label)) &&
    isEquityByName(line, parties)
  )
    settleAs(line, 'equity', 'name');
  else if (mainSectionOf(label) === 'debt') settleAs(line, 'debt', 'name');
  else if (isOwned && line.value !== null && line.figures.size === 0 && CASH.test(label))
    settleAs(line, 'cash', 'name');
  else if (section) settleAs(line, section, 'section');
  else settle(line, 'asset', '');
}

/** Says what each row of one table is, by its type cell, else by its section, else by its name. */
export function assignKinds(lines: readonly Line[], parties: readonly string[], findings: Findings): void {
  assignSections(lines, findings);
  const open = lines.filter((line) => line.kind === undefined);
  const types = open.map((line) => typeOf(fold(textIn(line, 'type'))));
  const isTyped = types.filter(Boolean).length * 2 >= open.length && types.some(Boolean);
  if (!isTyped) assignSectionsFromTotals(lines);
  const isLedger = withRole(lines.at(0)?.layout.columns ?? [], 'credit').some(
    ({ meaning }) => meaning?.role === 'credit',
  );
  const namesAssets = types.includes('asset');
  let above: Section | undefined;

  open.forEach((line, at) => {
    const type = textIn(line, 'type');
    settleKind(line, types[at], parties);
    above = types[at] ?? above;
    const isUnplaced =
      line.section === 'claims' && line.typedBy === 'section' && line.name !== '' && Boolean(line.value);
    if (isUnplaced && !soundsOwed(line) && !OWED_TO.test(line.label) && subjectOfTotal(line.label) === null) {
      askAbout(
        line,
        'this side of the sheet holds both debts and the partners’ equity. Which is this?',
        ['debt', 'equity'],
        findings,
      );
    }
    if (line.kind !== 'asset' || line.typedBy || amountOf(line) === null || line.name === '') return;
    if (isTyped && type !== '' && (amountOf(line) ?? 0) > 0) {
      askAbout(line, `the type ${quoted(type)} is not known.`, ['asset', 'debt', 'cash', 'skip'], findings);
    } else if (
      type === '' &&
      namesAssets &&
      above !== undefined &&
      above !== 'asset' &&
      subjectOfTotal(line.label) === null
    ) {
      askAbout(
        line,
        'its type is blank. It may or may not share that of the row above.',
        ['asset', 'debt', 'cash', 'skip'],
        findings,
      );
    } else if (/^(Capital|Kapita+l|Equity) \p{Lu}\p{Ll}+$/u.test(line.name)) {
      findings.warn(
        `${placeOf(line)} is taken as an asset, but may be a partner's capital.`,
        `--row ${line.key}=equity`,
      );
    } else if (
      isLedger &&
      !soundsOwed(line) &&
      !RECEIVABLE.test(line.label) &&
      sectionOf(line.label) !== 'asset'
    ) {
      askAbout(
        line,
        'a trial balance also lists income and expenses, which are not divided. What is this row?',
        [(line.value ?? 0) < 0 ? 'debt' : 'asset', 'equity', 'skip'],
        findings,
      );
    }
  });
}
