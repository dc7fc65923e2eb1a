import { withRole } from '../columns/column.ts';
import type { Findings } from '../model/findings.ts';
import { fold, hasWords, without } from '../words/match.ts';
import {
  ALLOWANCE,
  CAPITAL,
  DEPRECIATION,
  EQUITY,
  NOT_A_WRITE_DOWN,
  PARTNER_ACCOUNT,
  soundsLikeCash,
} from '../words/rows.ts';
import { mainSectionOf, sideOf, typeOf, type Section } from '../words/sections.ts';
import { queryKinds } from './doubts.ts';
import { settle, textIn, type Line } from './lines.ts';
import { assignSections, assignSectionsFromTotals } from './sections.ts';

function isWriteDown({ label, value }: Line): boolean {
  return (
    value !== null && !NOT_A_WRITE_DOWN.test(label) && (DEPRECIATION.test(label) || ALLOWANCE.test(label))
  );
}

/** A partner's current account is a claim between the partner and the firm, and no money in the bank. */
function isCashByName({ label, value, figures }: Line, parties: readonly string[]): boolean {
  const isPartners = /\bcurrent\b/.test(label) && parties.some((party) => hasWords(label, fold(party)));
  return value !== null && figures.size === 0 && soundsLikeCash(label) && !isPartners;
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
  else settle(line, section === 'claims' ? 'debt' : section === 'memo' ? 'asset' : section, '');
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
  else if (isOwned && isCashByName(line, parties)) settleAs(line, 'cash', 'name');
  else if (section) settleAs(line, section, 'section');
  else settle(line, 'asset', '');
}

/** What a row's type cell says. A ledger's side yields to a name that says more. */
function statedType(line: Line, parties: readonly string[]): Section | undefined {
  const text = textIn(line, 'type');
  if (text === '') return undefined;
  const side = sideOf(text, withRole(line.layout.columns, 'type')[0].header);
  if (!side) return typeOf(fold(text));
  if (isEquityByName(line, parties)) return 'equity';
  if (side === 'debt' && isWriteDown(line)) return 'asset';
  return typeOf(line.label) === 'trading' ? 'trading' : side;
}

/** Says what each row of one table is, by its type cell, else by its section, else by its name. */
export function assignKinds(lines: readonly Line[], parties: readonly string[], findings: Findings): void {
  assignSections(lines, findings);
  const open = lines.filter((line) => line.kind === undefined);
  const types = open.map((line) => statedType(line, parties));
  const isTyped = types.filter(Boolean).length * 2 >= open.length && types.some(Boolean);
  if (!isTyped) assignSectionsFromTotals(lines);
  // Types that never say "cash" count the bank accounts among the assets.
  const marksCash = types.includes('cash');
  open.forEach((line, at) => {
    if (types[at] === 'asset' && !marksCash && isCashByName(line, parties)) settleAs(line, 'cash', 'name');
    else settleKind(line, types[at], parties);
  });
  queryKinds(open, types, isTyped, findings);
}
