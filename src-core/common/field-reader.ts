import { LIMITS } from '../basics/limits.ts';
import { within, type Entry, type Path, type Site } from '../basics/place.ts';
import { excerpt } from '../faults/english/excerpt.ts';
import type { AmountName, Referent } from '../faults/english/fields.ts';
import { faultAt, type Code, type Fault, type Values } from '../faults/fault.ts';
import { InputError } from '../faults/input-error.ts';
import { parseDecimal, type Amount } from '../money/amount.ts';
import { isCurrency } from '../money/currency.ts';

/** Enough to mark several cells in every row of the largest case. Reading ends there. */
const MOST_FAULTS = 50_000;

const ENTRY_KINDS = { parties: 'party', items: 'item', groups: 'group' } as const;

type List = keyof typeof ENTRY_KINDS;

export interface EntrySite extends Site {
  readonly place: Entry;
}

export function siteIn(list: List, index: number, name: string): EntrySite {
  const shown = name.trim() ? excerpt(name) : undefined;
  return { path: [list, index], place: { kind: ENTRY_KINDS[list], number: index + 1, name: shown } };
}

/** For a text of the case's own that reports print. */
export function checkLength(key: 'title' | 'unit', text: string): void {
  const { length } = text;
  if (length > LIMITS.nameLength)
    throw new InputError(faultAt({ path: [key] }, 'case.tooLong', { key, length }));
}

export function checkTitle(title: string): void {
  checkLength('title', title);
}

/** It throws at once, as later faults would quote the text. */
function checkEntryLength(site: Site, key: 'name' | 'id', text: string): void {
  const { length } = text;
  if (length > LIMITS.nameLength)
    throw new InputError(faultAt(within(site, key), 'entry.tooLong', { key, length }));
}

export function checkCurrency(currency: string): void {
  if (!isCurrency(currency))
    throw new InputError(faultAt({ path: ['currency'] }, 'case.unknownCurrency', { currency }));
}

/** Namesakes are told apart by their place in the list, or a settlement could read "Ana pays Ana". */
export function distinctName(parties: readonly { name: string }[], index: number): string {
  const { name } = parties[index];
  const namesakes = parties.filter((other) => other.name.trim().toLowerCase() === name.trim().toLowerCase());
  return namesakes.length > 1 ? `${name} (${index + 1})` : name;
}

/** Reads a case's fields and gathers every fault, so that the app can mark them all at once. */
export class FieldReader {
  private readonly faults: Fault[] = [];
  private readonly digits: number;

  constructor(digits: number) {
    this.digits = digits;
  }

  get isClean(): boolean {
    return this.faults.length === 0;
  }

  get faultCount(): number {
    return this.faults.length;
  }

  report<Of extends Code>(site: Site, keys: Path, code: Of, ...values: Values<Of>): void {
    this.add(faultAt<Code>(within(site, ...keys), code, ...values));
  }

  add(fault: Fault): void {
    this.faults.push(fault);
    if (this.faults.length >= MOST_FAULTS) this.throwIfFaulty();
  }

  /** An absent amount is zero, and so is a faulty one once it has been reported. */
  amount(site: Site, keys: Path, name: AmountName, text: string | undefined, digits = this.digits): Amount {
    if (text === undefined) return 0;
    const parsed = parseDecimal(text, digits);
    if ('amount' in parsed) return parsed.amount;
    this.report(site, keys, 'amount.unreadable', { name, text, why: parsed.fault });
    return 0;
  }

  /** For an amount whose faults are reported elsewhere. Undefined when it is absent or faulty. */
  peek(text: string | undefined): Amount | undefined {
    const parsed = parseDecimal(text ?? '', this.digits);
    return 'amount' in parsed ? parsed.amount : undefined;
  }

  nonNegativeAmount(site: Site, keys: Path, name: AmountName, text: string | undefined): Amount {
    const amount = this.amount(site, keys, name, text);
    if (amount < 0) this.report(site, keys, 'amount.negative', { name });
    return amount;
  }

  /** Checks that entries have names and distinct ids, and maps each id to its position. */
  index(list: List, entries: readonly { id: string; name: string }[]): Map<string, number> {
    const positions = new Map<string, number>();
    entries.forEach(({ id, name }, index) => {
      const site = siteIn(list, index, name);
      if (name.trim() === '') this.report(site, ['name'], 'entry.noName');
      checkEntryLength(site, 'name', name);
      checkEntryLength(site, 'id', id);
      if (id === '') this.report(site, ['id'], 'entry.noId');
      else if (positions.has(id)) this.report(site, ['id'], 'entry.idTwice', { id });
      else positions.set(id, index);
    });
    return positions;
  }

  /** The positions of the entries that `ids` names. */
  references(
    site: Site,
    key: string,
    referent: Referent,
    ids: readonly string[],
    positions: Map<string, number>,
  ): number[] {
    if (ids.length === 0) return [];
    if (ids.length > LIMITS.references) {
      this.report(site, [key], 'reference.tooMany', { key, count: ids.length });
      return [];
    }
    const found = new Set<number>();
    for (const id of ids) {
      const position = positions.get(id);
      if (position === undefined) this.report(site, [key], 'reference.unknown', { key, id, referent });
      else if (found.has(position)) this.report(site, [key], 'reference.twice', { key, id });
      else found.add(position);
    }
    return [...found];
  }

  throwIfFaulty(): void {
    if (!this.isClean) throw new InputError(this.faults);
  }
}
