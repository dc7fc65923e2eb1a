import { expectOneOf } from '../basics/one-of.ts';
import { InputError } from '../faults/input-error.ts';

/** Who is looking: everyone together, the mediator, or one party. */
export type Audience =
  | { readonly kind: 'joint' }
  | { readonly kind: 'mediator' }
  | { readonly kind: 'party'; readonly id: string };

interface Named {
  readonly id: string;
  readonly name: string;
}

function unknownAudience(text: string, parties: readonly Named[]): InputError {
  if (parties.length === 0)
    return new InputError(
      `The audience "${text}" is neither joint nor mediator, and this case has no parties.`,
    );
  const ids = parties.map((party) => party.id).join(', ');
  return new InputError(`The audience "${text}" is not joint, mediator or the id of a party (${ids}).`);
}

/** Reads `joint`, `mediator`, a party's id, or `party:ID` for an id that is one of those two words. */
export function parseAudience(text: string, parties: readonly Named[]): Audience {
  const hasId = (id: string): boolean => parties.some((party) => party.id === id);
  if (text === 'joint') return { kind: 'joint' };
  // Guessing wrong here would hand a party everyone's figures.
  if (text === 'mediator' && hasId(text)) {
    throw new InputError('A party has the id "mediator". Write party:mediator for them, or change their id.');
  }
  if (text === 'mediator') return { kind: 'mediator' };
  const id = [text, text.replace(/^party:/, '')].find(hasId);
  if (id === undefined) throw unknownAudience(text, parties);
  return { kind: 'party', id };
}

/** The index of the party who is looking, or null for the other two audiences. */
export function readerOf(audience: Audience, parties: readonly Named[]): number | null {
  expectOneOf('the audience’s kind', ['joint', 'mediator', 'party'], audience.kind);
  if (audience.kind !== 'party') return null;
  const index = parties.findIndex((party) => party.id === audience.id);
  if (index < 0) throw unknownAudience(audience.id, parties);
  return index;
}

/** A party who has left the case sees what everyone sees. */
export function audienceAmong(audience: Audience, parties: readonly { id: string }[]): Audience {
  return audience.kind === 'party' && !parties.some(({ id }) => id === audience.id)
    ? { kind: 'joint' }
    : audience;
}

/** Whether the audience may see what this party has told the mediator in confidence. */
export function maySee(audience: Audience, party: string): boolean {
  return audience.kind === 'mediator' || (audience.kind === 'party' && audience.id === party);
}
