import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { MIGRATIONS } from '../../src-main/store/migrations.ts';
import { Store } from '../../src-main/store/store.ts';
import { expect, test, type App } from './support/app.ts';
import { example, exampleCase, withProposal } from './support/cases.ts';

const file = exampleCase('two-partners.json');
const titleField = (app: App) => app.page.getByLabel('Title of the case');
const titles = async (app: App) => (await app.call('cases.list', {})).map(({ title }) => title);
const closeWindow = (app: App) =>
  app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());

test('edits outlive a kill and a hasty close, and the window keeps its size', async ({ stoppedApp: app }) => {
  await app.launch({ args: [example('two-partners.json')] });
  await titleField(app).fill('Acknowledged');
  await titleField(app).blur();
  await expect.poll(() => titles(app)).toEqual(['Acknowledged']);
  await app.kill();

  await app.launch();
  await app.resize(1100, 720);
  await app.page.getByRole('button', { name: 'Acknowledged', exact: true }).click();
  await titleField(app).fill('Still being typed');
  await app.restart();
  expect(await titles(app)).toEqual(['Still being typed']);
  expect(await app.page.evaluate(() => [innerWidth, innerHeight])).toEqual([1100, 720]);

  const data = join(app.userData, 'data');
  const paths = [
    app.userData,
    data,
    ...readdirSync(data, { recursive: true }).map((name) => join(data, `${name}`)),
  ];
  expect(paths.filter((path) => path.endsWith('.sqlite'))).toHaveLength(2);
  expect(paths.filter((path) => statSync(path).mode & 0o077)).toEqual([]);
});

test('a case goes out to a file, and a second launch brings it back whole', async ({ app }) => {
  const solved = await withProposal(app, { ...file, salt: 'pepper' });
  const whole = { ...solved, scenarios: [{ ...solved.proposal!, id: 'a', name: 'First offer' }] };
  await app.willSave(null);
  expect(await app.call('export.case', { file: whole })).toBeNull();
  await app.willSave('Zoë’s case.evenhand');
  const { name } = (await app.call('export.case', { file: whole }))!;

  const second = spawn(app.executable, [...app.flags, name], { cwd: app.folder, stdio: 'ignore' });
  expect(await once(second, 'exit')).toEqual([0, null]);
  await expect(titleField(app)).toHaveValue(file.title);
  const [{ id }, ...others] = await app.call('cases.list', {});
  expect(others).toEqual([]);
  expect((await app.call('cases.load', { id })).file).toEqual(whole);

  const changed = { ...whole, currency: 'EUR' };
  expect(
    await app.attempt('export.report', { file: changed, audience: { kind: 'joint' }, format: 'csv' }),
  ).toMatchObject({
    failure: { kind: 'input', message: expect.stringContaining('has changed since') },
  });
});

test('an edit that the disk refuses stays on screen, and holds the window open', async ({
  stoppedApp: app,
}) => {
  test.skip(process.platform !== 'linux', 'It needs prlimit.');
  await app.launch({ args: [example('two-partners.json')] });
  await expect(titleField(app)).toHaveValue(file.title);
  // With no file allowed to grow, the system refuses writes as it does on a full disk.
  await app.electron.evaluate(() => void process.on('SIGXFSZ', () => {}));
  const limitFiles = (bytes: string) =>
    execFileSync('prlimit', [`--pid=${app.electron.process().pid}`, `--fsize=${bytes}:`]);
  limitFiles('0');
  await titleField(app).fill('Precious');

  const question = app.electron.evaluate(
    ({ dialog }) =>
      new Promise((resolve) => {
        dialog.showMessageBox = async (_window, options) => (
          resolve(options.message),
          { response: options.cancelId }
        );
      }),
  );
  await closeWindow(app);
  expect(await question).toContain('not saved');
  await expect(app.page.getByText(/disk .* full/)).toBeVisible();
  await expect(titleField(app)).toHaveValue('Precious');
  expect(await titles(app)).toEqual([file.title]);

  await app.willSave('no such folder/copy.evenhand');
  expect(await app.attempt('export.case', { file })).toMatchObject({ failure: { kind: 'disk' } });

  limitFiles('unlimited');
  await app.page.getByRole('button', { name: 'Try again' }).click();
  await expect.poll(() => titles(app)).toEqual(['Precious']);
});

test('a database from a newer version is refused, and left as it is', async ({ stoppedApp: app }) => {
  const database = join(app.userData, 'data', 'cases.sqlite');
  new Store(dirname(database), [...MIGRATIONS, 'CREATE TABLE later (x)']).close();
  const before = readFileSync(database);
  await app.launch();
  await expect(app.page.getByText('update Evenhand')).toBeVisible();
  await app.quit();
  expect(readFileSync(database).equals(before)).toBe(true);
});
