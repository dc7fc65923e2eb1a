export const STEPS = { parties: 0, items: 1, figures: 2, proposal: 3, papers: 4 } as const;
