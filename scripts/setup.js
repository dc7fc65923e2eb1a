// Installs the dependencies unless they already match the lock file. Plain JavaScript, as it runs on the
// machine's own Node, before the project's is there.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {});

const installed = read('node_modules/.package-lock.json');
const isCurrent = Object.entries(read('package-lock.json')).every(
  ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
);

if (!isCurrent) execSync('npm ci --include=dev --no-audit --no-fund --loglevel=error', { stdio: 'inherit' });
