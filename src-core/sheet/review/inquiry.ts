import type { Entry } from '../lines/entries.ts';
import { placeOf } from '../lines/lines.ts';
import type { RowKind } from '../model/choices.ts';
import { listed, quoted, rowAnswer, type Findings } from '../model/findings.ts';
import type { Answer, Question } from '../model/preview.ts';

/** The words for one row, and for several. */
export type Phrase = readonly [one: string, several: string];

export function keysOf(entries: readonly Entry[]): string[] {
  return entries.map(({ key }) => key);
}

/** `row 3 ("Van") and row 4 ("Saw")`, cut short after a few. */
export function rowsOf(entries: readonly Entry[]): string {
  return listed(
    entries.map(({ key, name }) => (name ? `row ${key} (${quoted(name)})` : `row ${key}`)),
    4,
  );
}

export function answersFor(entries: readonly Entry[], kinds: readonly RowKind[]): Answer[] {
  return kinds.map((kind) => rowAnswer(keysOf(entries), kind));
}

/** Puts the questions about rows: one for all the rows that share a doubt, and at most one about any row. */
export class Inquiry {
  readonly asked = new Set<Entry>();
  readonly findings: Findings;

  constructor(findings: Findings) {
    this.findings = findings;
  }

  ask(
    entries: readonly Entry[],
    [one, several]: Phrase,
    answer: readonly RowKind[] | ((rows: readonly Entry[]) => Answer[]),
    cell?: Question['cell'],
  ): void {
    const rows = entries.filter((entry) => !this.asked.has(entry));
    if (rows.length === 0) return;
    for (const row of rows) this.asked.add(row);
    const message =
      rows.length === 1 ? `${placeOf(rows[0])}: ${one}` : `R${rowsOf(rows).slice(1)}: ${several}`;
    const answers = typeof answer === 'function' ? answer(rows) : answersFor(rows, answer);
    this.findings.ask(message, answers, { row: rows[0].key, ...(cell && { cell }) });
  }
}
