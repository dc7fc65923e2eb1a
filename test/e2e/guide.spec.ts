import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/support/shell.ts';
import { expect, test } from './support/app.ts';
import { textOfPdf } from './support/cases.ts';
import { followTheGuide } from './support/guide.ts';

test('the guide’s steps lead to papers with the guide’s figures', async ({ app }) => {
  const folder = await followTheGuide(app, () => {});
  const agreement = textOfPdf(join(folder, 'Party 1 - Ruth Calloway', 'Draft agreement.pdf'));
  const report = textOfPdf(join(folder, 'Party 1 - Ruth Calloway', 'Joint report.pdf'));
  const guide = readFileSync(join(ROOT, 'docs', 'mediators', 'guide.md'), 'utf8');
  const figures = new Set(guide.match(/\$\d+,\d{3}/g));
  expect(figures.size).toBeGreaterThan(8);
  expect([...figures].filter((figure) => !`${agreement}${report}`.includes(`${figure}.00`))).toEqual([]);
  expect(agreement).toContain('Ruth Calloway is due $235,000.00');
});
