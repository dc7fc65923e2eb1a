import type { Path } from '../../../basics/place.ts';
import type { Span } from '../../../document/legal.ts';
import { dateOfDay, dayFormatter } from '../../../text/days.ts';
import type { DatesEntry } from '../../case/agreement-schema.ts';
import type { ItemEntry, ItemsCaseFile } from '../../case/schema.ts';

export interface Blank {
  /** What is missing, such as `address of Ana`. */
  readonly label: string;
  /** The key of the case that would fill it, such as `['parties', 0, 'address']`. Null for one that the wording makes. */
  readonly path: Path | null;
}

/** Users' text on one line. Undefined when it says nothing. */
export function given(text: string | undefined): string | undefined {
  const lines = (text ?? '').split(/[\r\n]+/).map((line) => line.trim().replace(/,$/, ''));
  return lines.filter(Boolean).join(', ') || undefined;
}

/** Hands out the facts of a case, and keeps a list of those that were asked for in vain. */
export class Facts {
  readonly file: ItemsCaseFile;
  private readonly writeDay: (date: Date) => string;
  private readonly itemPositions: ReadonlyMap<string, number>;
  private readonly missing = new Map<string, Blank>();

  constructor(file: ItemsCaseFile, locale: string | undefined) {
    this.file = file;
    this.writeDay = dayFormatter(locale);
    this.itemPositions = new Map(file.items.map(({ id }, at) => [id, at]));
  }

  get blanks(): Blank[] {
    return [...this.missing.values()];
  }

  /** `shown` stands on the paper, where the place already says whose fact it is. */
  blank(label: string, path: Path | null, shown = label): Span {
    this.missing.set(JSON.stringify(path ?? label), { label, path });
    return { kind: 'blank', label: shown };
  }

  text(value: string | undefined, label: string, path: Path): Span {
    return given(value) ?? this.blank(label, path);
  }

  date(key: keyof DatesEntry, label: string): Span {
    const day = this.file.dates?.[key];
    return day === undefined ? this.blank(label, ['dates', key]) : this.writeDay(dateOfDay(day));
  }

  ofParty(party: number, key: 'legalName' | 'address' | 'security', label: string): Span {
    return this.text(this.file.parties[party][key], label, ['parties', party, key]);
  }

  item(id: string): ItemEntry {
    return this.file.items[this.positionOf(id)];
  }

  creditorOf(id: string): Span {
    const { creditor, name } = this.item(id);
    const path = ['items', this.positionOf(id), 'creditor'];
    return given(creditor) ?? this.blank(`creditor for ${name}`, path, 'creditor');
  }

  private positionOf(id: string): number {
    const position = this.itemPositions.get(id);
    if (position === undefined) throw new Error(`The case has no item "${id}".`);
    return position;
  }
}
