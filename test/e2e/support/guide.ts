// The steps of docs/mediators/guide.md.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { example } from './cases.ts';
import { button, enter, goTo, solveBy } from './screens.ts';
import { chooseFate, selectRows } from './set-up.ts';

async function importTheAccounts(app, look) {
  await app.willOpen(example('retirement-accounts.csv'));
  await button(app.page, 'Import…').click();
  const dialog = app.page.getByRole('dialog');
  await button(dialog, 'Ruth Calloway, Omar Haddad and Mei Tanaka').click();
  await look('import');
  await button(dialog, 'Take them').click();
  await button(dialog, 'Ruth Calloway’s loan to the firm').click();
  await button(dialog, 'They go together').click();
  for (const [name, share] of Object.entries({ Ruth: '40', Omar: '35', Mei: '25' }))
    await dialog.getByLabel(`Share of ${name}`).fill(share);
  await dialog.getByLabel('What is happening').selectOption('retirement');
  await button(dialog, 'Import 9 items').click();
}

async function sayWhoTakesWhat(page, look) {
  await chooseFate(page, ['Van'], 'To Ruth Calloway');
  await selectRows(page, ['Provision for open claim']);
  await page.getByText('Disputed value').click();
  await enter(page.getByLabel('Lowest value'), '0');
  await enter(page.getByLabel('Highest value'), '60000');
  await look('items');
}

async function giveTimeToPay(page, look) {
  await goTo(page, 'Parties');
  await page.getByText('If a party cannot pay').click();
  await enter(page.getByLabel('The most Omar Haddad can pay'), '35000');
  await enter(page.getByLabel('The most Mei Tanaka can pay'), '25000');
  await page.getByLabel('paid in instalments').check();
  await enter(page.getByLabel('Interest, per cent a year'), '5');
  await look('parties');
}

async function fillInTheFacts(page, look) {
  await goTo(page, 'Papers');
  await button(page, 'Fill in and reword').click();
  await enter(page.getByLabel('Legal name').first(), 'Larch Lane Animal Clinic (fictional)');
  await enter(page.getByLabel('Address').first(), '1 Example Road, Exampleton');
  const dates = {
    'Date of dissolution': '06302026',
    'Date of valuation': '06302026',
    'Closing date': '01292027',
  };
  for (const [label, day] of Object.entries(dates)) {
    await page.getByLabel(label).pressSequentially(day);
    await page.getByLabel(label).press('Enter');
  }
  await look('papers');
}

/** `look` is called with a name at each screen that the guide shows. Returns the folder of the saved papers. */
export async function followTheGuide(app, look) {
  const { page } = app;
  await importTheAccounts(app, look);
  await sayWhoTakesWhat(page, look);
  await giveTimeToPay(page, look);
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  await look('proposal');
  await button(page, 'I have consent').click();
  await fillInTheFacts(page, look);

  await app.willOpen(app.folder);
  await button(page, 'Save all papers…').click();
  await button(page, 'Choose where…').click();
  await button(page, 'Done').click();
  return join(
    app.folder,
    readdirSync(app.folder).find((name) => name.startsWith('Papers')),
  );
}
