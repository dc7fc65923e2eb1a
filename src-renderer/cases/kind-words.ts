import type { KindName } from '../../src-core/kinds.ts';
import type { Choice } from '../components/occasion-words.ts';

/** A case of assets and debts is the usual kind, and needs no name. */
export type OtherKind = Exclude<KindName, 'items'>;

interface KindWords extends Choice {
  /** Beside the title in the list of cases. */
  readonly tag: string;
  readonly hasCurrency: boolean;
}

export const KIND_WORDS: Record<OtherKind, KindWords> = {
  cake: {
    name: 'A strip of land, or a calendar',
    about: 'Each party gets one connected piece.',
    tag: 'Strip',
    hasCurrency: true,
  },
  graph: {
    name: 'A network of clients or referrals',
    about: 'It is split into parts of like value.',
    tag: 'Network',
    hasCurrency: false,
  },
};
