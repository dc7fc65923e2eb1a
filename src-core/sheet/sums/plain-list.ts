// The plainest sheet has only the parties' figures. Its signs say everything, so each row is an item as written.
import { sum } from '../../basics/numbers.ts';
import { withRole } from '../columns/column.ts';
import type { Entry } from '../lines/entries.ts';
import { isRead } from '../lines/lines.ts';
import { isAccountingSubject, saysTotal } from '../words/rows.ts';
import { mainSectionOf, typeOf } from '../words/sections.ts';
import { EVIDENCE } from './evidence.ts';
import { leafOf, leavesOf, sumNode, type Node, type SumTree, type Suspect } from './sum.ts';

/** It has no type, heading or section's total to say which rows are debts. */
export function isPlainList(entries: readonly Entry[]): boolean {
  const columns = entries.at(0)?.layout.columns ?? [];
  if (withRole(columns, 'party').length === 0) return false;
  if (withRole(columns, 'value', 'debit', 'credit', 'type').length > 0) return false;
  const last = entries.findLastIndex(({ fields }) => fields.length > 0);
  return entries.slice(0, last + 1).every(({ part, chosen, label, fields, words }) => {
    if (part !== 'body') return (part === 'header' ? typeOf(label) : words.section) !== 'debt';
    if (chosen) return chosen !== 'heading';
    return fields.length > 0 && mainSectionOf(words.subject ?? '') !== 'debt';
  });
}

function addsUp({ figures }: Entry, run: readonly Node[], fewest: number): boolean {
  const rows = run.flatMap(leavesOf).map(({ node }) => node.entry);
  const sumFor = (party: string): number => sum(rows.map((row) => row.figures.get(party) ?? 0));
  return rows.length >= fewest && [...figures].every(([party, figure]) => figure === sumFor(party));
}

/** It takes both a total's name and every party's sum to make a row a total. */
export function plainListRoots(entries: readonly Entry[]): Pick<SumTree, 'roots' | 'suspects'> {
  const roots: Node[] = [];
  const suspects: Suspect[] = [];
  for (const entry of entries.filter((each) => isRead(each) && (each.chosen ?? each.fields.length > 0))) {
    const { subject } = entry.words;
    const isChosen = entry.chosen === 'total';
    if (!isChosen && (entry.chosen ?? (subject === null && entry.name !== ''))) {
      roots.push(leafOf(entry));
      continue;
    }
    const isNamed = isChosen || entry.name === '' || saysTotal(entry.label);
    const sinceTotal = roots.findLastIndex((node) => node.sum) + 1;
    const start = [sinceTotal, 0].find((from) => addsUp(entry, roots.slice(from), isNamed ? 1 : 2));
    if (isChosen || (start !== undefined && isAccountingSubject(subject ?? ''))) {
      const terms = roots.splice(start ?? sinceTotal).map((node) => ({ node, sign: 1 as const }));
      const found = { terms, holds: start !== undefined, isDifference: false, isDeclared: true };
      roots.push(sumNode(entry, { ...found, place: 'below', evidence: EVIDENCE.declared }));
      continue;
    }
    if (start !== undefined)
      suspects.push({ entry, place: 'below', evidence: EVIDENCE.warn, count: roots.length - start });
    roots.push(leafOf(entry));
  }
  return { roots, suspects };
}
