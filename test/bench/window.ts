// How quickly the packaged app answers a hand. `npm run bench -- window`.
import { prepareApp } from '../../scripts/runtime/package.ts';
import { HAS_DISPLAY } from '../../scripts/runtime/unpacked.ts';
import { runWithDisplay } from '../../scripts/support/shell.ts';
import { App } from '../e2e/support/app.ts';
import { goTo, openCase, solved } from '../e2e/support/screens.ts';
import { caseFile, fixture } from '../support/cases.ts';
import { largeFirm, withInstalments } from './settlement/firms.ts';

/**
 * Runs in the page. Each sample is the script and layout that one action causes, without painting.
 * Of a first proposal, that is the verdict and the lots in view; the rest is drawn a frame later.
 */
async function sample({ action, turns }) {
  const press = (target, key, more) =>
    target.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...more }));
  const grid = document.querySelector('[role=grid]');
  const actions = {
    move: (turn) =>
      press(document.querySelectorAll('[role=group] ul')[turn % 9].querySelector('button'), 'ArrowRight', {
        shiftKey: true,
      }),
    page: () => press(grid, 'PageDown'),
    edit() {
      press(grid, 'F2');
      const input = grid.querySelector('input');
      input.value += '1';
      input.dispatchEvent(new Event('input'));
      press(input, 'Enter');
    },
    async solve() {
      const button = document.querySelector('.solve');
      const verdict = () => document.querySelector('[aria-label=Verdict]')?.textContent ?? '';
      button.click();
      await new Promise((resolve) => {
        new MutationObserver(() => verdict().includes('best so far') && resolve()).observe(document.body, {
          subtree: true,
          childList: true,
          characterData: true,
        });
      });
      return () => button.click();
    },
  };
  const times = [];
  for (let turn = 0; turn < turns; turn++) {
    await new Promise((resolve) => setTimeout(resolve, action === 'solve' ? 2000 : 80));
    const start = performance.now();
    const tidy = await actions[action](turn);
    void document.body.offsetHeight;
    times.push(performance.now() - start);
    if (typeof tidy === 'function') tidy();
  }
  return times;
}

async function measure(app) {
  const page = await app.launch();
  const rows = {};
  // The page's own thread, which other work on the machine disturbs less than the clock.
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const cpuTime = async () =>
    1000 *
    (await devTools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const time = async (label, action, { rounds = 1, turns = 45, prepare } = {}) => {
    const times = [];
    let cpu = 0;
    for (let round = 0; round < rounds; round++) {
      await prepare?.(round);
      const before = await cpuTime();
      times.push(...(await page.evaluate(sample, { action, turns })));
      cpu += ((await cpuTime()) - before) / (rounds * turns);
    }
    times.sort((a, b) => a - b);
    const at = (part) => Number(times[Math.floor(part * (times.length - 1))].toFixed(1));
    rows[label] = {
      'median ms': at(0.5),
      '90th percentile': at(0.9),
      'mean CPU ms': Number(cpu.toFixed(1)),
      samples: times.length,
    };
  };
  await app.resize(1280, 800);
  await time('10 × 200: ask in a fresh page, to the first proposal', 'solve', {
    rounds: 7,
    turns: 1,
    async prepare(round) {
      await openCase(app, { ...fixture('own-figures-10x200'), title: `Round ${round}` });
      await goTo(page, 'Proposal');
    },
  });
  await solved(page);
  await time('10 × 200: move an item, to the new verdict', 'move');
  await time('10 × 200: ask again, to the first proposal', 'solve', { turns: 9 });

  // Limits that bind make each move redraw the schedule of instalments too.
  await openCase(app, withInstalments(largeFirm({ kind: 'limits', parties: 10, items: 200, seed: 1 })));
  await goTo(page, 'Proposal');
  await page.locator('.solve').click();
  await solved(page);
  await time('10 × 200, entitled, with instalments: move an item', 'move');

  const items = Array.from({ length: 5000 }, (_, row) => ({
    id: `i${row}`,
    name: `Item ${row}`,
    value: `${row}`,
  }));
  await openCase(app, caseFile({ items }));
  await page.getByRole('grid').focus();
  await time('5,000 rows: page down', 'page');
  await time('5,000 rows: change a cell', 'edit');
  console.table(rows);
}

if (HAS_DISPLAY) {
  prepareApp();
  const app = new App();
  await measure(app).finally(() => app.dispose());
} else {
  runWithDisplay([import.meta.filename]);
}
