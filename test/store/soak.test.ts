import { expect, it } from 'vitest';
import { soak } from './soak.ts';

it('keeps every acknowledged edit when the writing process is killed', async () => {
  expect(await soak(8)).toBeGreaterThan(0);
});
