import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { expectSqliteFor, SQLITE_FOLDER } from '../../scripts/packaging/sqlite-check.ts';
import { ROOT } from '../../scripts/support/shell.ts';
import { temporaryFolder } from '../store/support.ts';

const TARGETS = ['linux', 'darwin', 'win32'].flatMap((system) => [`${system}-x64`, `${system}-arm64`]);

/** Resources with better-sqlite3's real binaries, each under the name that it is given here. */
function resourcesWith(binaries) {
  const resources = temporaryFolder();
  for (const [name, target] of Object.entries(binaries)) {
    const binary = join(ROOT, 'node_modules/better-sqlite3/prebuilds', `${target}.node`);
    cpSync(binary, join(resources, SQLITE_FOLDER, `${name}.node`));
  }
  return resources;
}

it.each(TARGETS)('a package for %s takes its own SQLite, and no other under its name', (target) => {
  expect(() => expectSqliteFor(target, resourcesWith({ [target]: target }))).not.toThrow();
  for (const other of TARGETS.filter((each) => each !== target))
    expect(() => expectSqliteFor(target, resourcesWith({ [target]: other }))).toThrow(`made for ${other}`);
});

it('a package fails with the building machine’s SQLite, with two, or with none', () => {
  const check = (binaries) => () => expectSqliteFor('win32-x64', resourcesWith(binaries));
  expect(check({ 'linux-x64': 'linux-x64' })).toThrow(
    'The package for win32-x64 needs its own SQLite, but has linux-x64.node, made for linux-x64.',
  );
  expect(check({ 'linux-x64': 'linux-x64', 'win32-x64': 'win32-x64' })).toThrow('linux-x64');
  expect(check({})).toThrow('has none');
});
