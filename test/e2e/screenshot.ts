// Takes the pictures of the README and the guide from the real app, by following the guide step by step.
import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { prepareToDrive } from '../../scripts/runtime/package.ts';
import { ROOT } from '../../scripts/support/shell.ts';
import { App } from './support/app.ts';
import { followTheGuide } from './support/guide.ts';
import { button, drawn, solved } from './support/screens.ts';

prepareToDrive(import.meta.filename);

const PICTURES = join(ROOT, 'docs', 'pictures');
const app = new App();

async function photograph(name) {
  const { page } = app;
  await page.getByText('Saving…').waitFor({ state: 'detached' });
  if ((await page.getByRole('dialog').count()) === 0 && (await button(page, 'Dismiss').count()) > 0)
    await button(page, 'Dismiss').click();
  await page.mouse.move(0, 0);
  await drawn(page);
  copyFileSync(await app.screenshot(name), join(PICTURES, `${name}.png`));
}

function photographFirstPage(pdf, name) {
  execFileSync('pdftoppm', ['-png', '-singlefile', '-r', '90', pdf, join(PICTURES, name)]);
}

try {
  const page = await app.launch();
  await app.resize(1280, 800);
  await app.theme('light');
  const folder = join(await followTheGuide(app, photograph), 'Party 1 - Ruth Calloway');
  photographFirstPage(join(folder, 'Joint report.pdf'), 'joint-report');
  photographFirstPage(join(folder, 'Draft agreement.pdf'), 'agreement');

  await button(page, 'Cases').click();
  await button(page, /^Four partners/).click();
  await solved(page);
  await photograph('four-partners');
} finally {
  await app.dispose();
}
