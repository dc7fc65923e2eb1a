// Takes the README's screenshot from the real app.
import { copyFileSync } from 'node:fs';
import { prepareToDrive } from '../../scripts/runtime/package.ts';
import { App } from './support/app.ts';
import { button, solved } from './support/screens.ts';

prepareToDrive(import.meta.filename);

const app = new App();
try {
  const page = await app.launch();
  await app.resize(1280, 800);
  await app.theme('light');
  await button(page, /^Four partners/).click();
  await solved(page);
  await page.getByText('Saved', { exact: true }).waitFor();
  await page.mouse.move(0, 0);
  copyFileSync(await app.screenshot('readme'), 'docs/screenshot.png');
} finally {
  await app.dispose();
}
