// The test builds, installed and used as a mediator would: not as root, and with the system's own dialogs.
import { cpSync, existsSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { TEST_BUILD } from '../../scripts/runtime/unpacked.ts';
import { example, exampleCase, textOfPdf } from '../e2e/support/cases.ts';
import { startDisplay } from '../e2e/support/display.ts';
import { button, goTo, goToReport, messages, solveBy } from '../e2e/support/screens.ts';
import {
  addUser,
  asRoot,
  asUser,
  focusWindow,
  HOME,
  launch,
  processesOfUser,
  quitByKeyboard,
  removeUser,
  startAsUser,
} from './desktop.ts';

const built = (ending) =>
  join(
    TEST_BUILD,
    readdirSync(TEST_BUILD).find((name) => name.endsWith(ending))!,
  );

const ENTRY = '/usr/share/applications/evenhand.desktop';
const CASE = join(HOME, 'Four partners.evenhand');
const { title } = exampleCase('four-partners.json');

test('the .deb installs, takes a case to its PDF and leaves it behind, for the .tar.gz to open', async () => {
  expect(existsSync('/opt/Evenhand'), 'Evenhand is installed already, and this would remove it').toBe(false);
  const stopDisplay = await startDisplay();
  addUser();
  try {
    asRoot('apt-get', 'install', '--yes', '--no-install-recommends', built('.deb'));
    cpSync(example('four-partners.json'), CASE);
    await test.step('the desktop knows the app, its icon and its files', expectRegistered);
    await test.step('opening a case file starts the app on it', openByItsFile);
    await test.step('the case goes to its PDF, in the sandbox', takeToPdf);
    await test.step('removing the package keeps the cases', removeAndUnpack);
  } finally {
    asRoot('dpkg', '--purge', 'evenhand');
    removeUser();
    stopDisplay();
  }
});

function expectRegistered() {
  expect(asRoot('desktop-file-validate', ENTRY)).toBe('');
  const about = asUser('gio', 'info', '--attributes=standard::content-type,standard::icon', CASE);
  expect(about).toContain('content-type: application/x-evenhand-case');
  expect(about).toContain('icon: evenhand,');
  expect(asUser('gio', 'mime', 'application/x-evenhand-case')).toMatch(/^Default .*: evenhand\.desktop/);
  const icon = /^Icon=(.*)/m.exec(readFileSync(ENTRY, 'utf8'))[1];
  expect(asUser('cat', `/usr/share/icons/hicolor/scalable/apps/${icon}.svg`)).toContain('<svg');
}

async function openByItsFile() {
  startAsUser('gio', 'open', CASE);
  const window = focusWindow(`^${title.slice(0, 10)}.*Evenhand$`);
  // By this a dock tells that the window belongs to the menu entry.
  const windowClass = /^StartupWMClass=(.*)/m.exec(readFileSync(ENTRY, 'utf8'))[1];
  expect(asRoot('xdotool', 'search', '--class', `^${windowClass}$`).split('\n')).toContain(window);
  await quitByKeyboard();
}

function expectSandboxed() {
  const processes = processesOfUser();
  expect(processes.flatMap(({ args }) => args)).not.toContain('--no-sandbox');
  const { pid } = processes.find(({ args }) => args.includes('--type=renderer'))!;
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  const filtersIn = (text) => Number(/^Seccomp_filters:\s+(\d+)/m.exec(text)[1]);
  expect(filtersIn(status)).toBeGreaterThan(filtersIn(readFileSync('/proc/self/status', 'utf8')));
  for (const space of ['pid', 'net'])
    expect(readlinkSync(`/proc/${pid}/ns/${space}`)).not.toBe(readlinkSync(`/proc/self/ns/${space}`));
}

async function takeToPdf() {
  const page = await launch('evenhand-desktop');
  expectSandboxed();
  const { value } = await page.evaluate(() => window.evenhand.call('app.launch'));
  expect(value.version).toContain('test.build');

  await button(page.getByRole('table'), title).click();
  await goTo(page, 'Proposal');
  await solveBy(page, 'Find a division');
  await goToReport(page);
  await button(page, 'Save PDF…').click();
  focusWindow('^Save');
  asRoot('xdotool', 'key', 'ctrl+a', 'type', `${HOME}/report.pdf`);
  asRoot('xdotool', 'key', 'Return');
  await expect(messages(page)).toContainText('Saved report.pdf');
  expect(textOfPdf(join(HOME, 'report.pdf'))).toContain(title);
  await quitByKeyboard();
}

async function removeAndUnpack() {
  asRoot('apt-get', 'purge', '--yes', 'evenhand');
  expect(['/opt/Evenhand', ENTRY].filter(existsSync)).toEqual([]);
  expect(asUser('gio', 'info', '--attributes=standard::content-type', CASE)).not.toContain('x-evenhand-case');

  cpSync(built('.tar.gz'), join(HOME, 'app.tar.gz'));
  asUser('tar', 'xzf', 'app.tar.gz', '--strip-components=1', '--one-top-level');
  const page = await launch(join(HOME, 'app/evenhand-desktop'));
  expectSandboxed();
  await button(page.getByRole('table'), title).click();
  await expect(page.getByRole('navigation')).toContainText('Up to date');
  await quitByKeyboard();
}
