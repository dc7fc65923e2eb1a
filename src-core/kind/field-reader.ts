import { LIMITS } from '../basics/limits.ts';
import { excerpt } from '../faults/excerpt.ts';
import { InputError, type Problem } from '../faults/input-error.ts';
import type { Path } from '../faults/place.ts';
import { parseDecimal, type Amount } from '../money/amount.ts';

/** Enough to mark several cells in every row of the largest case. Reading ends there. */
const MOST_PROBLEMS = 50_000;

/** An entry of a list in a case file, and how a message names it. */
export interface Place {
  readonly path: Path;
  readonly label: string;
}

export function placeIn(list: string, noun: string, index: number, name: string): Place {
  return { path: [list, index], label: name.trim() ? `${noun} "${excerpt(name)}"` : `${noun} ${index + 1}` };
}

/** For a name, or any other text that reports print. It throws at once, as later messages would quote the text. */
export function checkLength(place: Place, keys: Path, what: string, text: string): void {
  if (text.length <= LIMITS.nameLength) return;
  const [length, limit] = [text.length, LIMITS.nameLength].map((count) => count.toLocaleString('en'));
  const message = `${place.label}: ${what} has ${length} characters; the limit is ${limit}.`;
  throw new InputError([{ path: [...place.path, ...keys], message }]);
}

export function checkTitle(title: string): void {
  checkLength({ path: ['title'], label: 'The title' }, [], 'it', title);
}

/** Namesakes are told apart by their place in the list, or a settlement could read "Ana pays Ana". */
export function distinctName(parties: readonly { name: string }[], index: number): string {
  const { name } = parties[index];
  const namesakes = parties.filter((other) => other.name.trim().toLowerCase() === name.trim().toLowerCase());
  return namesakes.length > 1 ? `${name} (${index + 1})` : name;
}

/** Reads a case's fields and gathers every problem, so that the app can mark them all at once. */
export class FieldReader {
  private readonly problems: Problem[] = [];
  private readonly digits: number;

  constructor(digits: number) {
    this.digits = digits;
  }

  get isClean(): boolean {
    return this.problems.length === 0;
  }

  report(place: Place, keys: Path, cause: string): void {
    this.add({ path: [...place.path, ...keys], message: `${place.label}: ${cause}.` });
  }

  add(problem: Problem): void {
    this.problems.push(problem);
    if (this.problems.length >= MOST_PROBLEMS) this.throwIfFaulty();
  }

  /** An absent amount is zero, and so is a faulty one once it has been reported. */
  amount(place: Place, keys: Path, what: string, text: string | undefined, digits = this.digits): Amount {
    if (text === undefined) return 0;
    const parsed = parseDecimal(text, digits);
    if ('amount' in parsed) return parsed.amount;
    this.report(place, keys, `${what} "${text.slice(0, 40)}" ${parsed.fault}`);
    return 0;
  }

  nonNegativeAmount(place: Place, keys: Path, what: string, text: string | undefined): Amount {
    const amount = this.amount(place, keys, what, text);
    if (amount < 0) this.report(place, keys, `${what} cannot be negative`);
    return amount;
  }

  /** Checks that entries have names and distinct ids, and maps each id to its position. */
  index(list: string, noun: string, entries: readonly { id: string; name: string }[]): Map<string, number> {
    const positions = new Map<string, number>();
    entries.forEach(({ id, name }, index) => {
      const place = placeIn(list, noun, index, name);
      if (name.trim() === '') this.report(place, ['name'], 'it needs a name');
      checkLength(place, ['name'], 'the name', name);
      checkLength(place, ['id'], 'the id', id);
      if (id === '') this.report(place, ['id'], 'it needs an id');
      else if (positions.has(id)) this.report(place, ['id'], `the id "${excerpt(id)}" is used twice`);
      else positions.set(id, index);
    });
    return positions;
  }

  /** The positions of the entries that `ids` names. */
  references(
    place: Place,
    key: string,
    noun: string,
    ids: readonly string[],
    positions: Map<string, number>,
  ): number[] {
    if (ids.length > LIMITS.references) {
      const [count, limit] = [ids.length, LIMITS.references].map((number) => number.toLocaleString('en'));
      this.report(place, [key], `"${key}" has ${count} entries; the limit is ${limit}`);
      return [];
    }
    const found = new Set<number>();
    for (const id of ids) {
      const position = positions.get(id);
      if (position === undefined)
        this.report(place, [key], `"${key}" names "${excerpt(id)}", which is no ${noun} of this case`);
      else if (found.has(position)) this.report(place, [key], `"${key}" names "${excerpt(id)}" twice`);
      else found.add(position);
    }
    return [...found];
  }

  throwIfFaulty(): void {
    if (!this.isClean) throw new InputError(this.problems);
  }
}
