import { join } from 'node:path';
import electronPackage from 'electron/package.json' with { type: 'json' };
import { ROOT, succeeds } from '../support/shell.ts';
import { STAND_IN_VERSION, standInElectron, standInSqlite } from './stand-in.ts';
import { requireSystemPackages } from './system.ts';

const DOWNLOAD_TIMEOUT_MS = 180_000;

export interface Runtime {
  readonly version: string;
  readonly folder: string;
  /** Only for the stand-in: the SQLite binary that it can load. */
  readonly sqlite?: string;
}

/** Electron's official binary, or where that cannot be downloaded, the stand-in. */
export function provideRuntime(): Runtime {
  requireSystemPackages('window');
  const official = join(ROOT, 'node_modules', 'electron');
  if (succeeds(process.execPath, [join(official, 'install.js')], { timeout: DOWNLOAD_TIMEOUT_MS })) {
    return { version: electronPackage.version, folder: join(official, 'dist') };
  }
  const failure = `Electron ${electronPackage.version} could not be downloaded`;
  if (process.env.EVENHAND_NO_STAND_IN || process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(`${failure}. To see why, run: node node_modules/electron/install.js`);
  }
  console.log(`${failure}, so Electron ${STAND_IN_VERSION} stands in for it.`);
  requireSystemPackages('standIn');
  return { version: STAND_IN_VERSION, folder: standInElectron(), sqlite: standInSqlite() };
}
