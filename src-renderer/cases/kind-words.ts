import type { KindName } from '../../src-core/kinds.ts';

interface KindWords {
  /** The choice under New case, and its line of explanation. */
  readonly name: string;
  readonly about: string;
  /** Beside the title in the list of cases. */
  readonly tag?: string;
  readonly hasCurrency: boolean;
}

export const KIND_WORDS: Record<KindName, KindWords> = {
  items: {
    name: 'A firm’s assets and debts',
    about: 'Creditors are paid, and each partner gets their due in items and cash.',
    hasCurrency: true,
  },
  cake: {
    name: 'Something divisible',
    about: 'A strip of land or a calendar, in one connected piece for each party.',
    tag: 'Divisible',
    hasCurrency: true,
  },
  graph: {
    name: 'A network',
    about: 'Clients or referrals, split into parts of like value.',
    tag: 'Network',
    hasCurrency: false,
  },
};
