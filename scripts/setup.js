// Installs the dependencies unless they already match the lock file. Plain JavaScript, as it runs on the
// machine's own Node. No dependency needs its install script.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {});

const installed = read('node_modules/.package-lock.json');
const isCurrent = Object.entries(read('package-lock.json')).every(
  ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
);

const FLAGS = '--include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';

if (!isCurrent) execSync(`npm ci ${FLAGS}`, { stdio: 'inherit' });
