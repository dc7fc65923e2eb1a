// One gesture has one effect, and leaves the keyboard somewhere useful.
import { caseFile, fixture } from '../support/cases.ts';
import { expect, test } from './support/app.ts';
import { button, choose, goTo, messages, openCase, solved, storedCase } from './support/screens.ts';

const named = (names, keys) => names.map((name) => ({ id: name, name, ...keys }));

/** As a hand does it, with time for the screen to change under the pointer. */
async function doubleClick(target, position) {
  const { mouse } = target.page();
  await target.hover({ position });
  for (const clickCount of [1, 2]) {
    await mouse.down({ clickCount });
    await mouse.up({ clickCount });
    await target.page().waitForTimeout(60);
  }
}

test('a double click removes one party, and one item', async ({ app }) => {
  const { page } = app;
  await openCase(
    app,
    caseFile({ parties: named(['Ana', 'Ben', 'Cy']), items: named(['Van', 'Saw', 'Desk'], { value: '1' }) }),
  );
  await page.getByRole('gridcell', { name: 'Van' }).click();
  await doubleClick(button(page, 'Remove'));
  await goTo(page, 'Parties');
  await doubleClick(button(page, 'Remove Ana'));
  await expect(messages(page)).toContainText('Removed Ana');
  const { parties, items } = await storedCase(app);
  expect([...parties, ...items].map(({ name }) => name)).toEqual(['Ben', 'Cy', 'Saw', 'Desk']);

  await doubleClick(button(page, /^Undo/));
  expect((await storedCase(app)).items).toHaveLength(3);
});

test('a double click opens one example, one menu, and brings back one case', async ({ app }) => {
  const { page } = app;
  await button(page, /^Two partners/).dblclick();
  await solved(page);
  expect(await app.call('cases.list', {})).toHaveLength(1);

  await button(page, 'Cases').click();
  for (const title of ['First', 'Second']) {
    await app.call('cases.delete', {
      id: (await app.call('cases.create', { file: caseFile({ title }) })).id,
    });
  }
  await doubleClick(button(page, 'More'));
  await page.getByRole('menuitem', { name: 'Deleted cases' }).click();
  await doubleClick(button(page, 'Bring back').first());
  expect(await app.call('cases.list', { deleted: true })).toHaveLength(1);
});

test('a double click starts a solve, and does not stop it', async ({ app }) => {
  const { page } = app;
  await openCase(app, fixture('own-figures-10x200'));
  await goTo(page, 'Proposal');
  // The button shifts as it turns into Stop, and only its left end stays under the pointer.
  await doubleClick(button(page, 'Find a division'), { x: 6, y: 12 });
  await solved(page);
  expect((await storedCase(app)).proposal.result.cutShort).not.toBe('stopped');
});

test('the focus stays in the page after Create, Undo and Delete, and an offer starts in its grid', async ({
  app,
}) => {
  const { page } = app;
  await button(page, 'New case').click();
  await page.getByLabel('What is happening').selectOption('graph');
  await button(page, 'Create').click();
  await expect(page.getByRole('heading', { name: 'Network' })).toBeFocused();

  await page.getByRole('main').getByRole('textbox').fill('a, b');
  await page.keyboard.press('Tab');
  await button(page, /^Undo/).click();
  await expect(button(page, 'Undo')).toBeDisabled();
  await expect(button(page, 'Undo')).toBeFocused();

  await button(page, 'Cases').click();
  await choose(page, /^More for/, 'Delete');
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();

  await openCase(app, caseFile({ items: named(['Van'], { value: '1' }) }));
  await goTo(page, 'Proposal');
  await button(page, 'Type in an offer…').click();
  await expect(page.getByRole('grid')).toBeFocused();
});
