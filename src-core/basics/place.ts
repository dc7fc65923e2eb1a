/** The keys that lead to a value in a file, such as `['items', 3, 'values', 'ana']`. */
export type Path = readonly (string | number)[];

/** An entry of a list in a case file. One without a name goes by its number. */
export interface Entry {
  readonly kind: 'party' | 'item' | 'group' | 'segment' | 'scenario';
  readonly number: number;
  readonly name?: string;
}

/** Where a person would look for a fault. Numbers count from 1. */
export type Place =
  | Entry
  | { readonly kind: 'segmentOf'; readonly party: Entry; readonly number: number }
  | { readonly kind: 'line'; readonly number: number; readonly column?: number }
  | { readonly kind: 'row'; readonly key: string; readonly name: string }
  | { readonly kind: 'length' | 'division' };

/** Where a fault is: the path for a program, and perhaps a place for a person. */
export interface Site {
  readonly path: Path;
  readonly place?: Place;
}

/** A field of what the site is about. Its faults name the same place. */
export function within(site: Site, ...keys: Path): Site {
  return { ...site, path: [...site.path, ...keys] };
}
