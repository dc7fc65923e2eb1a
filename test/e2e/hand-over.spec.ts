import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/app.ts';
import { example, exampleCase } from './support/cases.ts';
import {
  button,
  CODE,
  enter,
  goTo,
  handOver,
  inspect,
  lookAs,
  messages,
  openCase,
  secretField,
  whoIsLooking,
} from './support/screens.ts';

const file = exampleCase('two-partners.json');
const [first, second] = file.parties;

const COMMANDS = 'new import settings backups lock export-case export-encrypted-case export-papers'.split(
  ' ',
);

test('no menu, call, opened file or restart takes the screen back without the code', async ({ app }) => {
  let { page } = app;
  const { id: otherId } = await app.call('cases.create', { file: { ...file, title: 'Other clients' } });
  await openCase(app, file);
  await goTo(page, 'Own figures');
  await app.electron.evaluate(({ clipboard }) => clipboard.writeText('a private figure'));
  await button(page, 'Turn the screen to them').click();
  await inspect(app, 'choose-code');
  await button(page, 'Cancel').click();
  await expect(whoIsLooking(page)).toHaveText('The mediator');
  await handOver(page, () => button(page, 'Turn the screen to them').click(), first.name);
  expect(await app.electron.evaluate(({ clipboard }) => clipboard.readText())).toBe('');

  for (const label of ['The mediator', 'Everyone', second.name]) {
    await page.getByLabel('Who is looking').selectOption({ label });
    await enter(secretField(page), '0000');
    await expect(page.getByRole('alert')).toHaveText('That is not the code.');
    if (label === 'The mediator') await inspect(app, 'take-back');
    await page.keyboard.press('Escape');
    await expect(whoIsLooking(page)).toHaveText(first.name);
  }

  await app.willOpen(example('two-partners.json'));
  for (const command of COMMANDS) {
    await app.menu(command);
    await expect(messages(page), command).toContainText('mediator');
    await button(page, 'Dismiss').click();
  }
  await once(
    spawn(app.executable, [...app.flags, example('two-partners.json')], { stdio: 'ignore' }),
    'exit',
  );
  await expect(messages(page)).toContainText('mediator');

  // As a page would that had been made to misbehave.
  for (const [name, payload] of [
    ['cases.list', {}],
    ['cases.load', { id: otherId }],
    ['cases.save', { id: otherId, file }],
    ['backups.list'],
    ['export.case', { file }],
    ['export.report', { file, audience: { kind: 'party', id: second.id }, format: 'pdf' }],
    ['screen.setCode', { code: '0000' }],
  ]) {
    expect((await app.attempt(name, payload)).failure?.message, name).toContain('for the mediator');
  }

  // The system's dialog would show the mediator's files.
  const saved = await app.attempt('export.report', { file, audience: { kind: 'joint' }, format: 'pdf' });
  expect(saved.failure.message).toBe('That is not the code.');

  await app.kill();
  page = await app.launch({ args: [example('two-partners.json')] });
  await expect(page.getByRole('main')).toContainText('for the mediator alone');
  await expect(messages(page)).toContainText('mediator');
  await inspect(app, 'handed-over');
  await lookAs(page, 'The mediator');
  await expect(page.getByRole('row')).toHaveCount(3);
  expect(await app.call('backups.list')).toMatchObject([{ cases: { length: 2 } }]);
});

test('a damaged database is no way round the code', async ({ app }) => {
  await openCase(app, file);
  await lookAs(app.page, 'Everyone');
  await app.quit();
  writeFileSync(join(app.userData, 'data/cases.sqlite'), 'garbled', { flag: 'r+' });
  const page = await app.launch();
  await expect(page.getByRole('main')).toContainText('for the mediator alone');
  expect(JSON.stringify(await app.call('app.launch'))).not.toContain(file.title);

  await button(page, 'Take the screen back…').click();
  await enter(secretField(page), CODE);
  await button(page, 'Restore that backup').click();
  await expect(button(page, file.title)).toBeVisible();
});
