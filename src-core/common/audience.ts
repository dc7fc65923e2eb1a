import { expectOneOf } from '../basics/one-of.ts';
import { fault } from '../faults/fault.ts';
import { InputError } from '../faults/input-error.ts';

/** Who is looking: everyone together, the mediator, or one party. */
export type Audience =
  | { readonly kind: 'joint' }
  | { readonly kind: 'mediator' }
  | { readonly kind: 'party'; readonly id: string };

export const JOINT: Audience = { kind: 'joint' };
export const MEDIATOR: Audience = { kind: 'mediator' };

interface Named {
  readonly id: string;
  readonly name: string;
}

function unknownAudience(text: string, parties: readonly Named[]): InputError {
  return new InputError(fault('audience.unknown', { text, ids: parties.map(({ id }) => id) }));
}

/** Reads `joint`, `mediator`, a party's id, or `party:ID` for an id that is one of those two words. */
export function parseAudience(text: string, parties: readonly Named[]): Audience {
  const hasId = (id: string): boolean => parties.some((party) => party.id === id);
  if (text === 'joint') return { kind: 'joint' };
  // Guessing wrong here would hand a party everyone's figures.
  if (text === 'mediator' && hasId(text)) {
    throw new InputError(fault('audience.ambiguous'));
  }
  if (text === 'mediator') return { kind: 'mediator' };
  const id = [text, text.replace(/^party:/, '')].find(hasId);
  if (id === undefined) throw unknownAudience(text, parties);
  return { kind: 'party', id };
}

/** Throws unless the audience is one of the two general ones, or a party of the case. */
export function expectAudience(audience: Audience, parties: readonly Named[]): void {
  expectOneOf('the audience’s kind', ['joint', 'mediator', 'party'], audience.kind);
  if (audience.kind === 'party' && !parties.some(({ id }) => id === audience.id)) {
    throw unknownAudience(audience.id, parties);
  }
}

/** A party who has left the case sees what everyone sees. */
export function audienceAmong(audience: Audience, parties: readonly { id: string }[]): Audience {
  return audience.kind === 'party' && !parties.some(({ id }) => id === audience.id)
    ? { kind: 'joint' }
    : audience;
}

/** Whose secrets an audience may know. A view of any kind of case, and of any result, goes by this. */
export interface Sight {
  /** The ids of the parties whose private terms are in view. */
  readonly confided: readonly string[];
  /** Nothing is left out, not even the mediator's own notes. */
  readonly isWhole: boolean;
}

export function sightOf(audience: Audience, parties: readonly { id: string }[]): Sight {
  const ids = parties.map(({ id }) => id);
  if (audience.kind === 'mediator') return { confided: ids, isWhole: true };
  const confided = audience.kind === 'party' ? ids.filter((id) => id === audience.id) : [];
  return { confided, isWhole: false };
}
