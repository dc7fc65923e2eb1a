// What a checkout needs of the computer that it lands on.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../../scripts/support/shell.ts';
import { MANUAL } from '../docs/pages.ts';
import { temporaryFolder } from '../store/support.ts';
import { npm10, WITHOUT_BUILD_TOOLS } from '../support/npm.ts';

const text = (path) => readFileSync(join(ROOT, path), 'utf8');
const json = (path) => JSON.parse(text(path));

it('npm 10 installs SQLite without Python or a compiler, thanks to its mark in the lock file', () => {
  const folder = temporaryFolder();
  const { packages } = json('package-lock.json');
  const { gypfile, ...unmarked } = packages['node_modules/better-sqlite3'];
  expect(gypfile).toBe(false);
  const manifest = { devDependencies: { 'better-sqlite3': unmarked.version } };
  const locked = {
    '': manifest,
    'node_modules/better-sqlite3': unmarked,
    'node_modules/node-addon-api': packages['node_modules/node-addon-api'],
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(folder, 'package-lock.json'), JSON.stringify({ lockfileVersion: 3, packages: locked }));
  const node = (...args) =>
    spawnSync(process.execPath, args, { cwd: folder, env: WITHOUT_BUILD_TOOLS, encoding: 'utf8' });
  const install = () => node(npm10(), 'ci', '--prefer-offline', '--no-audit');

  expect(install().stderr).toContain('Could not find any Python');
  node(join(ROOT, 'scripts/mark-prebuilt.js'));
  expect(install().status).toBe(0);
  expect(node('--print', 'require("better-sqlite3")().prepare("SELECT 6 * 7").pluck().get()').stdout).toBe(
    '42\n',
  );
});

it('the Node for the scripts is locked for every system, and lies outside what npm reinstalls', () => {
  const locked = Object.values(json('scripts/node/package-lock.json').packages).slice(1);
  expect(locked.map(({ os, cpu }) => `${os}-${cpu}`).sort()).toEqual([
    'darwin-arm64',
    'darwin-x64',
    'linux-arm64',
    'linux-x64',
    'win32-x64',
  ]);
  expect(new Set(locked.map(({ version }) => version)).size).toBe(1);
  expect(Object.values(json('package-lock.json').packages).filter(({ bin }) => bin?.node)).toEqual([]);
});

it('the docs give one least version of Node, that of package.json', () => {
  const stated = ['README.md', ...MANUAL]
    .flatMap((path) => [...text(path).matchAll(/Node ([\d.]+) or later/g)])
    .map(([, version]) => `>=${version}`);
  expect(new Set(stated)).toEqual(new Set([json('package.json').engines.node]));
});

it('git on Windows checks out the same bytes', () => {
  const [source, checkout] = [temporaryFolder(), temporaryFolder()];
  const git = (...args) =>
    execFileSync('git', ['-c', 'core.autocrlf=true', ...args], { cwd: source, stdio: 'pipe' });
  const kept = ['package.json', 'assets/icon.png', '.ci', 'test/fixtures'];
  for (const path of ['.gitattributes', ...kept])
    cpSync(join(ROOT, path), join(source, path), { recursive: true });
  git('init');
  git('add', '.');
  git('checkout-index', '--all', `--prefix=${checkout}/`);

  const paths = git('ls-files', '-z').toString().split('\0').filter(Boolean);
  const changed = paths.filter(
    (path) => !readFileSync(join(checkout, path)).equals(readFileSync(join(ROOT, path))),
  );
  expect(paths.length).toBeGreaterThan(100);
  expect(changed).toEqual([]);
});
