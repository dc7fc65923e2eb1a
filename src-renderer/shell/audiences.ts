import type { Audience } from '../../src-core/common/index.ts';
import { partyNames } from '../locale/words.ts';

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
