// The steps in which a case is entered.
import { button, enter } from './screens.ts';

export async function newCase(page, title, occasion) {
  await button(page, 'New case').click();
  await page.getByLabel('What is happening').selectOption({ label: occasion });
  await enter(page.getByLabel('Title'), title);
}

const COLUMNS = {
  Name: 0,
  Type: 1,
  'Agreed value': 2,
  Lien: 3,
  'Cost of taking': 4,
  Fate: 5,
  'Value to Ben': 3,
};

const rowOf = (page, name) =>
  page
    .getByRole('row')
    .filter({ has: page.locator('[role="gridcell"]:nth-child(2)').getByText(name, { exact: true }) });

export const cellOf = (page, name, column) => rowOf(page, name).getByRole('gridcell').nth(COLUMNS[column]);

export async function selectRows(page, names, column = 'Name') {
  for (const [at, name] of names.entries())
    await cellOf(page, name, column).click({
      modifiers: at > 0 ? ['ControlOrMeta'] : [],
      position: { x: 8, y: 8 },
    });
}

export async function chooseFate(page, names, entry) {
  await selectRows(page, names, 'Fate');
  await button(page, 'Choose').click();
  await page.getByRole('menuitem', { name: entry, exact: true }).click();
}

/** Without the blank last row. */
export async function fatesShown(page) {
  const texts = await page.locator('[role="gridcell"]:last-child').allInnerTexts();
  return texts.slice(0, -1);
}
