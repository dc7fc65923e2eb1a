// Where the dates, or the mediator's wording, are at odds with the settlement.
import { listOf, quoted } from '../../text/wording.ts';
import type { DatesEntry } from '../case/agreement-schema.ts';
import type { ChosenClause, ChosenProvision } from './chosen-clauses.ts';
import { isField } from './deal/fields.ts';
import { namesInBraces } from './wording.ts';

/** A currency's sign, or a number too long to be a count of days. */
const TYPED_FIGURE = /\p{Sc}\s?\d|\d\s?[\p{Sc}%]|\d[,.'’ ]?\d{3}/u;

export function cautionsOnDates({ dissolution, valuation, closing }: DatesEntry): string[] {
  if (closing === undefined) return [];
  const later = Object.entries({ dissolution, valuation }).filter(([, day = '']) => day > closing);
  return later.map(([name]) => `The date of ${name} is after the date of closing.`);
}

function cautionsOnProvision({ wording, standard }: ChosenProvision, number: string): string[] {
  if (wording === standard) return [];
  const kept = namesInBraces(wording);
  const dropped = new Set(
    namesInBraces(standard ?? '').filter((name) => isField(name) && !kept.includes(name)),
  );
  const fields = listOf(Array.from(dropped, (name) => `{${name}}`));
  return [
    ...(dropped.size > 0 ? [`Your wording of clause ${number} leaves out ${fields}.`] : []),
    ...(TYPED_FIGURE.test(wording)
      ? [`Clause ${number} has a figure or a date typed into it, which will not follow a change in the case.`]
      : []),
  ];
}

/** `numbers` has an entry for each clause and provision that is printed. */
export function cautionsOnWording(
  clauses: readonly ChosenClause[],
  numbers: ReadonlyMap<string, string>,
): string[] {
  return clauses.flatMap(({ id, outline, isEssential, provisions }) => {
    const title = quoted(outline.title);
    if (!numbers.has(id))
      return isEssential ? `The clause ${title} is left out, but the settlement rests on it.` : [];
    return provisions.flatMap((provision) => {
      const number = numbers.get(provision.id);
      if (number !== undefined) return cautionsOnProvision(provision, number);
      return provision.points
        ? `A list that the settlement rests on is left out of the clause ${title}.`
        : [];
    });
  });
}
