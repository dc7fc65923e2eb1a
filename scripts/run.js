// Runs a script, with its arguments, on a Node that is new enough for TypeScript, SQLite and Electron's tools.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

// It is apart from the project's node_modules, since Windows cannot reinstall a program that is running.
const FOLDER = join(import.meta.dirname, 'node');

const read = (...path) => JSON.parse(readFileSync(join(FOLDER, ...path), 'utf8'));

function isInstalled(path, version) {
  return existsSync(join(FOLDER, path, 'package.json')) && read(path, 'package.json').version === version;
}

function provideNode() {
  const [wanted] = Object.values(read('package.json').optionalDependencies);
  if (process.versions.node.localeCompare(wanted, 'en', { numeric: true }) >= 0) return process.execPath;

  const [path, fitting] =
    Object.entries(read('package-lock.json').packages).find(
      ([, { os, cpu }]) => os === process.platform && cpu === process.arch,
    ) ?? [];
  if (fitting && !isInstalled(path, wanted)) {
    console.error(`Fetching Node ${wanted} for the scripts.`);
    const flags = '--prefix . --include=optional --no-dry-run --ignore-scripts --no-audit --loglevel=error';
    execSync(`npm ci ${flags}`, { cwd: FOLDER, stdio: ['ignore', 'ignore', 'inherit'] });
  }
  // npm passes over an optional package that it cannot download.
  if (fitting && isInstalled(path, wanted)) return join(FOLDER, path, fitting.bin.node);
  console.error(`Node ${wanted} could not be fetched for this computer. Install it, or a later one.`);
  process.exit(1);
}

const { error, status } = spawnSync(provideNode(), process.argv.slice(2), { stdio: 'inherit' });
if (error) throw error;
process.exit(status ?? 1);
