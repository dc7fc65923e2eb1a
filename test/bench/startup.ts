// Times how the command and the packaged app start.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { prepareToDrive } from '../../scripts/runtime/package.ts';
import { App } from '../e2e/support/app.ts';
import { fixture } from '../support/cases.ts';

const LAUNCHES = 7;
const STORED_CASES = 50;
const UNDISTURBED_MS = 4000;

prepareToDrive(import.meta.filename);

const file = fixture('own-figures-10x200');
const app = new App();

function timeCommand(...words: string[]) {
  const start = performance.now();
  execFileSync(process.execPath, ['dist/node/evenhand.js', ...words]);
  return performance.now() - start;
}

/** Runs in the page: when it first showed anything, and when its largest part, in the list of cases. */
async function paintTimes() {
  const largest = await new Promise<PerformanceEntry>((resolve) => {
    new PerformanceObserver((list) => resolve(list.getEntries().at(-1))).observe({
      type: 'largest-contentful-paint',
      buffered: true,
    });
  });
  const [first] = performance.getEntriesByName('first-contentful-paint');
  return [first, largest].map(({ startTime }) => performance.timeOrigin + startTime);
}

/** A driver that is attached from the start would slow the launch, so this one asks the page afterwards. */
async function timeLaunch() {
  const start = Date.now();
  const child = spawn(app.executable, [...app.flags, '--remote-debugging-port=0'], { stdio: 'ignore' });
  try {
    await setTimeout(UNDISTURBED_MS);
    const [port] = readFileSync(join(app.userData, 'DevToolsActivePort'), 'utf8').split('\n');
    const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
    const [page] = browser.contexts()[0].pages();
    await page.getByText(file.title).first().waitFor();
    const [shown, listed] = (await page.evaluate(paintTimes)).map((time) => time - start);
    return { shown, listed };
  } finally {
    child.kill();
    await once(child, 'exit');
  }
}

function row(target: number | undefined, times: number[]) {
  const sorted = times.map(Math.round).sort((a, b) => a - b);
  const median = sorted[sorted.length >> 1];
  return {
    'median ms': median,
    'worst ms': sorted.at(-1),
    ...(target && { 'target ms': target, met: median < target }),
  };
}

try {
  await app.launch();
  console.log(
    `Electron ${await app.electron.evaluate(() => process.versions.electron)}, ${LAUNCHES} launches`,
  );
  for (let count = 0; count < STORED_CASES; count++) await app.call('cases.create', { file });
  await app.quit();
  const runs = [];
  for (let count = 0; count < LAUNCHES; count++) {
    const [version, divide] = [timeCommand('--version'), timeCommand('divide', 'examples/two-partners.json')];
    runs.push({ version, divide, ...(await timeLaunch()) });
  }
  const times = (key) => runs.map((run) => run[key]);
  console.table({
    'Command, to its version': row(300, times('version')),
    'Command, to the report of an example': row(undefined, times('divide')),
    'App, to its window': row(2000, times('shown')),
    [`App, to its list of ${STORED_CASES} cases`]: row(undefined, times('listed')),
  });
} finally {
  await app.dispose();
}
