import type { Audience } from '../../src-core/report/audience.ts';
import { partyNames } from '../words.ts';

export interface AudienceChoice {
  readonly audience: Audience;
  readonly label: string;
}

export function audienceChoices(parties: readonly { id: string; name: string }[]): AudienceChoice[] {
  return [
    { audience: { kind: 'mediator' }, label: 'The mediator' },
    { audience: { kind: 'joint' }, label: 'Everyone' },
    ...partyNames(parties).map((label, index): AudienceChoice => ({
      audience: { kind: 'party', id: parties[index].id },
      label,
    })),
  ];
}

export function isSameAudience(a: Audience, b: Audience): boolean {
  return a.kind === 'party' && b.kind === 'party' ? a.id === b.id : a.kind === b.kind;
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
