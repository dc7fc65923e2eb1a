import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { test as base, expect } from './support/app.ts';
import { exampleCase, textOfPdf } from './support/cases.ts';
import { button, enter, goTo, saveReport, solveBy } from './support/screens.ts';

/** A server of the test's own on the loopback address, which counts connections. */
const test = base.extend<{ server: { url: string; connections: number } }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  server: async ({}, use) => {
    const http = createServer((_request, response) => response.end('reached')).listen(0, '127.0.0.1');
    await once(http, 'listening');
    const server = { url: `http://127.0.0.1:${(http.address() as AddressInfo).port}/`, connections: 0 };
    http.on('connection', () => server.connections++);
    await use(server);
    expect(server.connections).toBe(0);
    // The count means something only if a request would have arrived.
    await fetch(server.url);
    expect(server.connections).toBe(1);
    http.close();
  },
});

test('a whole mediation opens no connection, even with an address in its names', async ({
  stoppedApp: app,
  server,
}) => {
  const markup = `<img src="${server.url}">`;
  const file = { ...exampleCase('four-partners.json'), title: markup };
  file.parties[0].name = file.items[0].name = markup;
  writeFileSync(join(app.folder, 'case.evenhand'), JSON.stringify(file));
  const netLog = join(app.folder, 'net-log.json');
  const page = await app.launch({ args: [`--log-net-log=${netLog}`] });

  await app.willOpen(join(app.folder, 'case.evenhand'));
  await button(page, 'Import…').click();
  await goTo(page, 'Parties');
  await enter(page.getByLabel('Name of party 2'), 'Mispeled for the spell checker');
  for (const step of ['Assets and debts', 'Own figures', 'Proposal']) await goTo(page, step);
  await solveBy(page, 'Find a division');
  await app.menu('export-report');
  expect(textOfPdf(await saveReport(app, 'report.pdf'))).toContain(markup);
  await saveReport(app, 'report.csv');

  await app.quit();
  const { constants, events } = JSON.parse(readFileSync(netLog, 'utf8'));
  const kinds = ['REQUEST_ALIVE', 'SOCKET_ALIVE', 'HOST_RESOLVER_MANAGER_REQUEST'].map(
    (name) => constants.logEventTypes[name],
  );
  expect(kinds).not.toContain(undefined);
  expect(events.filter(({ type }) => kinds.includes(type))).toEqual([]);
});

test('the page can reach nothing but the API', async ({ app, server: { url } }) => {
  const { page, electron } = app;
  const home = page.url();

  await test.step('no Node, inline script, permission or network', async () => {
    const found = await page.evaluate(async (url) => {
      const works = (attempt: Promise<unknown>) =>
        attempt.then(
          () => true,
          () => false,
        );
      document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
      return {
        globals: ['require', 'process', 'ran'].filter((name) => name in window),
        api: Object.keys(window.evenhand),
        fetch: await works(fetch(url, { mode: 'no-cors' })),
        image: await works(Object.assign(new Image(), { src: url }).decode()),
        notifications: await Notification.requestPermission(),
        popup: window.open(url),
      };
    }, url);
    expect(found).toEqual({
      globals: [],
      api: ['call', 'on'],
      fetch: false,
      image: false,
      notifications: 'denied',
      popup: null,
    });
  });

  await test.step('without the content policy, the session still refuses', async () => {
    const answers = await electron.evaluate(
      ({ net }, urls) => Promise.all(urls.map((url) => net.fetch(url).then(({ status }) => status, String))),
      [url, home, new URL('..%2fnode%2fapp.js', home).href],
    );
    expect(answers).toEqual([expect.stringContaining('ERR_BLOCKED_BY_CLIENT'), 200, 404]);
  });

  await test.step('another window gets no answer', async () => {
    const outcome = await electron.evaluate(async ({ app, BrowserWindow }, home) => {
      const preload = `${app.getAppPath()}/dist/preload/preload.cjs`;
      const other = new BrowserWindow({ show: false, webPreferences: { preload } });
      await other.loadURL(new URL('assets/none.js', home).href);
      return other.webContents
        .executeJavaScript(`evenhand.call('cases.list', {})`)
        .finally(() => other.destroy());
    }, home);
    expect(outcome).toMatchObject({ failure: { message: expect.stringContaining('unknown sender') } });
  });

  await test.step('no navigation', async () => {
    const isPrevented = await electron.evaluate(({ BrowserWindow }, url) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
      return new Promise((resolve) =>
        webContents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
      );
    }, url);
    expect(isPrevented).toBe(true);
    expect(await page.evaluate(() => location.href)).toBe(home);
  });
});

test('the worker that reads a large sheet is under the page’s policy', async ({ app, server: { url } }) => {
  const path = join(app.folder, 'large.csv');
  writeFileSync(path, `Item,Value\n${'Chair,10\n'.repeat(3000)}`);
  await app.willOpen(path);
  await button(app.page, 'Import…').click();
  await app.page.getByRole('table', { name: 'Rows' }).waitFor();
  const [worker] = app.page.workers();
  const violation = await worker.evaluate(
    (url) =>
      new Promise((resolve) => {
        addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
        fetch(url).catch(() => {});
      }),
    url,
  );
  expect(violation).toBe('connect-src');
});
