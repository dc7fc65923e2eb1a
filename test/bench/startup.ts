// Times the packaged app: from launch to its window, and from asking to a certified first proposal.
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { prepareToDrive } from '../../scripts/runtime/package.ts';
import { App } from '../e2e/support/app.ts';

const LAUNCHES = 5;
const STORED_CASES = 50;
/** Long enough for a worker to start. Nobody opens a case and asks sooner. */
const PAUSE_MS = 2000;

prepareToDrive(import.meta.filename);

const file = JSON.parse(readFileSync('test/fixtures/cases/own-figures-10x200.json', 'utf8'));
const app = new App();

async function timeToWindow() {
  const start = Date.now();
  const page = await app.launch();
  // A locator would look at ever longer intervals.
  await page.waitForFunction((title) => document.body.textContent.includes(title), file.title);
  const shown = Date.now() - start;
  await setTimeout(PAUSE_MS);
  return shown;
}

function timeToProposal(timeLimit: number) {
  return app.page.evaluate(
    async ([file, timeLimit]) => {
      const start = performance.now();
      let first: number | undefined;
      const stop = window.evenhand.on('proposal', () => (first ??= performance.now() - start));
      const outcome = await window.evenhand.call('solve.items', { run: -1, file, request: { timeLimit } });
      stop();
      if (!outcome.ok) throw new Error(outcome.failure.message);
      return first ?? performance.now() - start;
    },
    [file, timeLimit],
  );
}

function row(what: string, target: number, times: number[]) {
  const sorted = times.map(Math.round).sort((a, b) => a - b);
  const median = sorted[Math.floor(sorted.length / 2)];
  return [
    what,
    { 'median ms': median, 'worst ms': sorted.at(-1), 'target ms': target, met: median < target },
  ];
}

try {
  await app.launch();
  console.log(
    `Electron ${await app.electron.evaluate(() => process.versions.electron)}, ${LAUNCHES} launches`,
  );
  for (let count = 0; count < STORED_CASES; count++) await app.call('cases.create', { file });
  const [launches, first, again]: number[][] = [[], [], []];
  for (let count = 0; count < LAUNCHES; count++) {
    await app.quit();
    launches.push(await timeToWindow());
    first.push(await timeToProposal(0.5));
    again.push(await timeToProposal(0.5));
  }
  console.table(
    Object.fromEntries([
      row(`Window with ${STORED_CASES} cases listed`, 2000, launches),
      row('First proposal at 10 × 200, first solve', 100, first),
      row('First proposal at 10 × 200, next solve', 100, again),
    ]),
  );
} finally {
  await app.dispose();
}
