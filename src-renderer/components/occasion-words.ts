import type { Occasion } from '../../src-core/items/case/index.ts';

export interface Choice {
  readonly name: string;
  readonly about: string;
}

export const OCCASION_WORDS: Record<Occasion, Choice> = {
  separation: {
    name: 'The partners go separate ways',
    about: 'The assets go to the partners. The debts are paid off if the firm’s cash covers them.',
  },
  retirement: {
    name: 'One leaves, and the rest carry on',
    about: 'Those who stay keep the assets and debts together, and pay out the one who leaves.',
  },
  liquidation: {
    name: 'Everything is sold',
    about: 'Each asset is sold, at its agreed value until you give a price. Creditors are paid first.',
  },
};
