import { expect } from 'vitest';

/** Counts what became of a fuzz test's files. "Never crashes" alone would hold for a reader that refused them all. */
export class Tally {
  counts = { accepted: 0, refused: 0 };
  total = 0;

  constructor(name = 'Outcomes') {
    this.name = name;
  }

  add(outcome) {
    this.counts[outcome] = (this.counts[outcome] ?? 0) + 1;
    this.total++;
  }

  /** Each floor is the least part of all files that has that outcome. `--reporter=verbose` shows the counts. */
  async expectAtLeast(floors, annotate) {
    const counts = Object.entries(this.counts).map(([outcome, count]) => `${count} ${outcome}`);
    const summary = `${this.name}: ${counts.join(', ')}`;
    await annotate(summary);
    for (const [outcome, floor] of Object.entries(floors)) {
      expect(this.counts[outcome] / this.total, summary).toBeGreaterThanOrEqual(floor);
    }
  }
}
