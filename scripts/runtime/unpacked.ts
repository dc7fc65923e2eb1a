import { join } from 'node:path';
import { ROOT } from '../support/shell.ts';

/** Apart from `release`, so that a build for tests cannot be shipped by mistake. */
export const OUT = join(ROOT, 'out');
export const TEST_BUILD = join(OUT, 'test-build');

const ARCH = process.arch === 'x64' ? '' : `-${process.arch}`;

const LAYOUTS: Partial<Record<NodeJS.Platform, [folder: string, executable: string]>> = {
  darwin: [`mac${ARCH}`, 'Evenhand.app/Contents/MacOS/Evenhand'],
  win32: [`win${ARCH}-unpacked`, 'Evenhand.exe'],
};

const [folder, executable] = LAYOUTS[process.platform] ?? [`linux${ARCH}-unpacked`, 'evenhand-desktop'];

export const UNPACKED_NAME = folder;
export const UNPACKED = join(OUT, folder);
export const EXECUTABLE = join(UNPACKED, executable);

/** Chromium refuses to start its sandbox as root. */
export const SANDBOX_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

export const HAS_DISPLAY =
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
