import { execFileSync, execSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { cached } from '../../scripts/runtime/cache.ts';

const VERSION = '10.9.11';

/** A user has the machine's own Node, and nothing that npm or git has set for this checkout. */
const USERS = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(GIT_|npm_(?!config_(registry|cache|nodedir))|PATH$)/i.test(key),
  ),
);

export const WITHOUT_BUILD_TOOLS = {
  ...USERS,
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  // node-gyp then looks for no other Python.
  NODE_GYP_FORCE_PYTHON: 'no-python',
  CC: 'no-compiler',
  CXX: 'no-compiler',
};

/** The script of the npm that comes with Node 20 and 22. It runs every install script, whatever `allowScripts` says. */
export function npm10() {
  const folder = cached(`npm-${VERSION}`, (cwd) => {
    execSync(`npm pack --prefer-offline npm@${VERSION}`, { cwd, stdio: 'pipe' });
    execFileSync('tar', ['xzf', `npm-${VERSION}.tgz`], { cwd });
    return join(cwd, 'package');
  });
  return join(folder, 'bin', 'npm-cli.js');
}
