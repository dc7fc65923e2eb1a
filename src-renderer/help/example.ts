import type { Goal } from '../../src-core/items/case/index.ts';

/** A case on which the three goals that need no agreed value differ. A test holds each answer against the solver's. */
export const EXAMPLE = {
  items: ['Van', 'Saw', 'Trailer'],
  figures: { Ana: [30, 20, 10], Ben: [60, 40, 30] },
  answers: {
    'envy-free': {
      anaTakes: ['Van'],
      story:
        'Ana takes the van. To her it is worth 30, as is the rest. To Ben the rest is worth 70, and the van 60.',
    },
    equitable: {
      anaTakes: ['Van', 'Trailer'],
      story:
        'Ana takes the van and the trailer, and Ben the saw. Each holds 40, though Ben would rather have her lot.',
    },
    efficient: {
      anaTakes: ['Saw'],
      story:
        'Ana takes the saw, and the lots add up to 110. She would rather have Ben’s, but not without the van.',
    },
  } satisfies Record<Exclude<Goal, 'entitled'>, { anaTakes: string[]; story: string }>,
};

/** A test holds this against the solver's answer too. */
export const EXAMPLE_OF_DUES = {
  agreed: 40,
  figures: { Ana: 30, Ben: 60 },
  benPays: 20,
};
