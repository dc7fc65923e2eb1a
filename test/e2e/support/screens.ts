// The window, in the mediator's terms.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { OUT } from '../../../scripts/runtime/unpacked.ts';
import { expect } from './app.ts';

export const button = (scope, name) => scope.getByRole('button', { name, exact: typeof name === 'string' });
export const verdict = (page) => page.getByRole('region', { name: 'Verdict' });
export const lot = (page, name) => page.getByRole('group', { name, exact: true });
export const messages = (page) => page.getByRole('status', { name: 'Messages' });

export const CODE = '4711';
export const secretField = (page) => page.getByRole('textbox', { name: /^(Code|Passphrase|Recovery key)$/ });
export const whoIsLooking = (page) => page.getByLabel('Who is looking').locator('option:checked');

/** Fills in a dialog that asks twice for a new code or passphrase. */
export async function chooseSecret(page, secret) {
  await page.getByLabel(/^New (code|passphrase)/).fill(secret);
  await enter(page.getByLabel('The same again'), secret);
}

/** Asks for a view by `ask`, and chooses or types the code if that is called for. */
export async function handOver(page, ask, label, secret = CODE) {
  const { screen } = await page.evaluate(async () => (await window.evenhand.call('app.launch')).value);
  await ask();
  if (screen.asksFor === null) await chooseSecret(page, secret);
  else if (screen.audience.kind !== 'mediator') await enter(secretField(page), secret);
  await expect(whoIsLooking(page)).toHaveText(label);
}

export async function lookAs(page, label, secret = CODE) {
  if ((await whoIsLooking(page).textContent()) === label) return;
  await handOver(page, () => page.getByLabel('Who is looking').selectOption({ label }), label, secret);
}

export async function goTo(page, step) {
  await page.getByRole('navigation').getByRole('button', { name: step }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(step);
}

/** In a case of items, whose last step opens on the agreement. */
export async function goToReport(page) {
  await goTo(page, 'Papers');
  const looking = await whoIsLooking(page).textContent();
  const isParty = looking !== 'The mediator' && looking !== 'Everyone';
  await showPaper(page, isParty ? `${looking}’s private report` : 'Joint report');
}

export const showPaper = (page, label) => page.getByLabel('Paper', { exact: true }).selectOption({ label });

export async function choose(page, menu, entry) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: entry }).click();
}

export async function enter(field, text) {
  await field.fill(text);
  await field.press('Enter');
}

/** Presses a button that starts a solve, and waits for its answer to be on the table. */
export async function solveBy(page, name) {
  await button(page, name).click();
  await solved(page);
}

export async function solved(page) {
  await expect(page.getByRole('navigation')).toContainText('Up to date');
  await expect(verdict(page)).toBeVisible();
}

/** Takes the screen back if need be, stores a case, and opens it from the list. */
export async function openCase(app, file) {
  await app.call('screen.show', { audience: { kind: 'mediator' }, caseId: null, secret: CODE });
  await app.call('cases.create', { file });
  await app.page.reload();
  await button(app.page, file.title).click();
}

/** The case that was changed last, once all edits are on disk. */
export async function storedCase(app) {
  await expect(app.page.getByText('Saving…')).toHaveCount(0);
  const [{ id }] = await app.call('cases.list', {});
  return (await app.call('cases.load', { id })).file;
}

export async function paste(app, text) {
  await app.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
  await app.page.keyboard.press('ControlOrMeta+v');
}

const SAVE_BUTTONS = { pdf: 'Save PDF…', csv: 'Save CSV…', xlsx: 'Save accounts…', docx: 'Save for Word…' };

/** Saves the paper on screen, and returns its path. */
export async function saveReport(app, name) {
  const path = await app.willSave(name);
  await button(app.page, SAVE_BUTTONS[name.split('.').at(-1)]).click();
  if ((await whoIsLooking(app.page).textContent()) !== 'The mediator')
    await enter(secretField(app.page), CODE);
  await expect(app.page.getByRole('status', { name: 'Messages' })).toContainText(`Saved ${name}`);
  return path;
}

/** Loads axe once for each page, and asks for violations alone: a tour of all screens takes a quarter of the time. */
async function violations(page, options = {}) {
  if (!(await page.evaluate(() => 'axe' in window))) {
    await page.evaluate(createRequire(import.meta.resolve('@axe-core/playwright'))('axe-core').source);
  }
  return page.evaluate(async (options) => {
    const { violations } = await window.axe.run({ ...options, resultTypes: ['violations'] });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
    );
  }, options);
}

/** Waits for what the window draws a frame late. */
export function drawn(page) {
  return page.evaluate(async () => {
    for (let frame = 0; frame < 2; frame++)
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  });
}

/** Playwright's own screenshot crops a zoomed page. */
async function photograph(app, name) {
  await drawn(app.page);
  const png = await app.electron.evaluate(async ({ BrowserWindow }) =>
    (await BrowserWindow.getAllWindows()[0].capturePage()).toPNG().toString('base64'),
  );
  mkdirSync(join(OUT, 'screenshots'), { recursive: true });
  writeFileSync(join(OUT, 'screenshots', `${name}.png`), png, 'base64');
}

/** Checks the screen with axe in both themes, and that nothing pushes it wider than the window at 200%. */
export async function inspect(app, name) {
  const isPhotographed = Boolean(process.env.SCREENSHOTS);
  for (const [width, height, zoom] of [
    ...(isPhotographed ? [[1024, 700, 1]] : []),
    [1280, 800, 2],
    [1280, 800, 1],
  ]) {
    await app.resize(width, height, zoom);
    const overflowing = await app.page.evaluate(() =>
      [...document.querySelectorAll('html, main, dialog, dialog .body')]
        .filter((node) => node.scrollWidth > node.clientWidth + 1)
        .map((node) => node.tagName),
    );
    expect.soft(overflowing, `${name} at ${width / zoom}`).toEqual([]);
    for (const theme of isPhotographed ? ['dark', 'light'] : []) {
      await app.theme(theme);
      await photograph(app, `${name}-${width / zoom}-${theme}`);
    }
  }
  // The themes differ in colour alone.
  await app.theme('dark');
  expect.soft(await violations(app.page, { runOnly: ['color-contrast'] }), `${name}, dark`).toEqual([]);
  await app.theme('light');
  expect.soft(await violations(app.page), name).toEqual([]);
}
