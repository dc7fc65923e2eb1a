import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fitToScreens, readPlacement } from '../../src-main/window/placement.ts';
import { temporaryFolder } from '../store/support.ts';

const laptop = { x: 0, y: 0, width: 1366, height: 728 };
const monitor = { x: -2560, y: 0, width: 2560, height: 1400 };
const onMonitor = { x: -2000, y: 100, width: 1800, height: 1200 };

it('leaves a window on the screen where it was', () => {
  expect(fitToScreens(onMonitor, [laptop, monitor])).toEqual(onMonitor);
});

it('brings it back, at a size that fits, when that screen is gone', () => {
  expect(fitToScreens(onMonitor, [laptop])).toEqual({ width: 1366, height: 728 });
});

it.each(['', '{"width": 3, "height": 3}', 'null'])('starts afresh from the file %j', (text) => {
  const path = join(temporaryFolder(), 'window.json');
  writeFileSync(path, text);
  expect(readPlacement(path)).toEqual({ width: 1280, height: 800 });
});
