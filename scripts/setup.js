// Installs the dependencies unless they already match the lock file. None needs its install script.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {});

const installed = read('node_modules/.package-lock.json');
const isCurrent = Object.entries(read('package-lock.json')).every(
  ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
);

const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];

if (!isCurrent) {
  // If it can be found, npm runs on this Node too. On an older one it leaves out some binaries.
  const npm = process.env.npm_execpath;
  if (npm?.endsWith('npm-cli.js'))
    execFileSync(process.execPath, [npm, 'ci', ...flags], { stdio: 'inherit' });
  else execSync(`npm ci ${flags.join(' ')}`, { stdio: 'inherit' });
}
