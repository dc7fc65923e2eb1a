// Which clauses a deal calls for, and in whose words.
import type { AddedClause, Wording } from '../case/agreement-schema.ts';
import type { ClauseOutline, ProvisionOutline } from './agreement.ts';
import type { StandardClause, StandardProvision } from './clauses/clause.ts';
import { CLOSING_CLAUSES, OPENING_CLAUSES } from './clauses/standard.ts';
import type { Deal } from './deal/deal.ts';

export interface ChosenProvision extends Pick<StandardProvision, 'points'> {
  readonly id: string;
  /** Empty if the mediator has left it out. */
  readonly wording: string;
  /** Undefined in a clause that the mediator added. */
  readonly standard: string | undefined;
}

export interface ChosenClause {
  /** In the document. An added clause gets one that cannot clash. */
  readonly id: string;
  readonly isEssential: boolean;
  readonly outline: ClauseOutline;
  readonly provisions: readonly ChosenProvision[];
}

function chooseStandard(
  clause: StandardClause,
  deal: Deal,
  { off = [], reworded = {} }: Wording,
): ChosenClause {
  const { id, title, isEssential = false } = clause;
  const called = clause.provisions
    .filter(({ applies, needs }) => (applies?.(deal) ?? true) && !off.some((each) => each === needs))
    .map((provision) => ({ ...provision, id: `${id}/${provision.id}` }));
  const ownWording = (key: string): string | undefined =>
    Object.hasOwn(reworded, key) ? reworded[key] : undefined;
  const outlines = called.map(({ id, text, points }): ProvisionOutline => ({
    id,
    standard: text,
    reworded: ownWording(id),
    hasPoints: points !== undefined,
  }));
  return {
    id,
    isEssential,
    outline: { id, idInDocument: id, title, isOn: !off.includes(id), isAdded: false, provisions: outlines },
    provisions: called.map(({ id, text, points }) => ({
      id,
      wording: (ownWording(id) ?? text).trim(),
      standard: text,
      points,
    })),
  };
}

function chooseAdded(clause: AddedClause, position: number, { off = [] }: Wording): ChosenClause {
  const id = `added-${position + 1}`;
  const title = clause.title.trim() || 'Further terms';
  const lines = clause.text.split('\n');
  return {
    id,
    isEssential: false,
    outline: {
      id: clause.id,
      idInDocument: id,
      title,
      isOn: !off.includes(clause.id),
      isAdded: true,
      provisions: [],
    },
    provisions: lines.map((line, at) => ({
      id: `${id}/${at + 1}`,
      wording: line.trim(),
      standard: undefined,
    })),
  };
}

/** In the order of the paper, with those that are switched off. */
export function chooseClauses(deal: Deal): ChosenClause[] {
  const wording = deal.facts.file.agreement ?? {};
  const standard = (clauses: readonly StandardClause[]): ChosenClause[] =>
    clauses
      .filter(({ applies }) => applies?.(deal) ?? true)
      .map((clause) => chooseStandard(clause, deal, wording));
  const added = (wording.added ?? []).map((clause, position) => chooseAdded(clause, position, wording));
  return [...standard(OPENING_CLAUSES), ...added, ...standard(CLOSING_CLAUSES)];
}

/** Without what is switched off or empty. */
export function printedClauses(clauses: readonly ChosenClause[]): ChosenClause[] {
  return clauses
    .map((clause) => ({ ...clause, provisions: clause.provisions.filter(({ wording }) => wording !== '') }))
    .filter(({ outline, provisions }) => outline.isOn && provisions.length > 0);
}
