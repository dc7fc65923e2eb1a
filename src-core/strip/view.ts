import { sightOf, type Audience, type Sight } from '../common/audience.ts';
import type { Fault } from '../faults/fault.ts';
import type { StripCaseFile } from './schema.ts';

/** A divisible case, holding only what one audience may see. */
export interface StripView extends Sight {
  readonly file: StripCaseFile;
  readonly faults: readonly Fault[];
}

/** Of a party, others see the id and the name alone. */
export function isAboutFigures({ path: [list, index, key] }: Fault): boolean {
  return list === 'parties' && typeof index === 'number' && key !== 'name' && key !== 'id';
}

/** What an audience may see of a case, and of the `faults` that were found in it. */
export function stripViewOf(
  file: StripCaseFile,
  audience: Audience,
  faults: readonly Fault[] = [],
): StripView {
  const sight = sightOf(audience, file.parties);
  if (sight.isWhole) return { ...sight, file, faults };

  const isConfided = ({ id }: { id: string }): boolean => sight.confided.includes(id);
  const parties = file.parties.map((party) =>
    isConfided(party) ? party : { id: party.id, name: party.name, segments: [] },
  );
  // Named one by one, so that a new key stays hidden until it is added here.
  const { format, version, kind, title, currency, length, unit, goal, epsilon } = file;
  return {
    ...sight,
    file: { format, version, kind, title, currency, length, unit, parties, goal, epsilon },
    faults: faults.filter(
      (fault) => !isAboutFigures(fault) || isConfided(file.parties[Number(fault.path[1])]),
    ),
  };
}
