/** Sets keys on a draft. A key given as undefined is removed, as files leave out what is absent. */
export function assign<Entry extends object>(entry: Entry, changes: Partial<Entry>): void {
  for (const [key, value] of Object.entries(changes)) {
    if (value === undefined) Reflect.deleteProperty(entry, key);
    else Reflect.set(entry, key, value);
  }
}

/** A list without one id; undefined when nothing is left. */
export function without(ids: readonly string[] | undefined, id: string): string[] | undefined {
  const rest = ids?.filter((each) => each !== id);
  return rest?.length ? rest : undefined;
}

/** Figures by party with one of them set or removed; undefined when none is left. */
export function withFigure(
  figures: Record<string, string> | undefined,
  party: string,
  figure: string | undefined,
): Record<string, string> | undefined {
  const entries = Object.entries(figures ?? {}).filter(([id]) => id !== party);
  if (figure !== undefined) entries.push([party, figure]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

type Positions = ReadonlyMap<string | undefined, number>;

const knownPositions = new WeakMap<object, Positions>();

/** Worked out once for each list, since no list of a case is changed in place. */
export function positionsOf(entries: readonly { id: string }[]): Positions {
  const positions = knownPositions.get(entries) ?? new Map(entries.map(({ id }, index) => [id, index]));
  knownPositions.set(entries, positions);
  return positions;
}
