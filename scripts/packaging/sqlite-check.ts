// A package with another system's SQLite builds without complaint, and then cannot open a case.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AfterPackContext } from 'electron-builder';

/** Where a packaged app has its SQLite binary, inside its resources. */
export const SQLITE_FOLDER = 'app.asar.unpacked/node_modules/better-sqlite3/prebuilds';

/** Each system's format: its first bytes, where it names its processor, and its numbers for them. */
const FORMATS = [
  { system: 'linux', start: '7f454c46', processorAt: () => 18, x64: '3e00', arm64: 'b700' },
  { system: 'darwin', start: 'cffaedfe', processorAt: () => 4, x64: '07000001', arm64: '0c000001' },
  {
    system: 'win32',
    start: '4d5a',
    processorAt: (binary: Buffer) => binary.readUInt32LE(0x3c) + 4,
    x64: '6486',
    arm64: '64aa',
  },
];

/** Such as `darwin-arm64`. */
function targetOf(binary: Buffer): string {
  const has = (hex: string, at: number): boolean => binary.toString('hex', at, at + hex.length / 2) === hex;
  const format = FORMATS.find(({ start }) => has(start, 0));
  if (!format) return 'an unknown system';
  const processor = (['x64', 'arm64'] as const).find((name) => has(format[name], format.processorAt(binary)));
  return `${format.system}-${processor ?? 'unknown'}`;
}

/** Throws unless the resources hold one SQLite binary, which has the target's name and is made for it. */
export function expectSqliteFor(target: string, resources: string): void {
  const folder = join(resources, SQLITE_FOLDER);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const found = names.map((name) => `${name}, made for ${targetOf(readFileSync(join(folder, name)))}`);
  if (found.join() === `${target}.node, made for ${target}`) return;
  throw new Error(`The package for ${target} needs its own SQLite, but has ${found.join('; ') || 'none'}.`);
}

/** electron-builder calls this for each target, before it signs. */
export async function afterPack(context: AfterPackContext): Promise<void> {
  // Loading it takes a second, which `npm start` should not spend on the name of a folder.
  const { Arch } = await import('electron-builder');
  const { electronPlatformName, arch, packager, appOutDir } = context;
  expectSqliteFor(`${electronPlatformName}-${Arch[arch]}`, packager.getResourcesDir(appOutDir));
}
