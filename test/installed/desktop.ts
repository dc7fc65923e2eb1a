// A desktop with one ordinary user, who is made for the test and removed after it.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { chromium, expect } from '@playwright/test';

const USER = 'evenhand-test';
export const HOME = `/home/${USER}`;

export const asRoot = (program, ...args) =>
  execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' }).trim();

/** The arguments of `runuser`. Nothing of root's environment gets through. */
function command(args) {
  const env = [`HOME=${HOME}`, `DISPLAY=${process.env.DISPLAY}`, 'PATH=/usr/bin:/bin', 'LANG=C.UTF-8'];
  return ['-u', USER, '--', 'env', '-i', '-C', HOME, ...env, ...args];
}

export const asUser = (...args) => asRoot('runuser', ...command(args));

/** For a program that may leave another running, which would hold a pipe open. */
export const startAsUser = (...args) => execFileSync('runuser', command(args), { stdio: 'ignore' });

export const addUser = () => asRoot('useradd', '--create-home', USER);

/** Those that have ended, and that nobody has collected yet, have no command line. */
export function processesOfUser() {
  const { stdout } = spawnSync('ps', ['--user', USER, '--format', 'pid=,stat=,args='], { encoding: 'utf8' });
  const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/));
  return rows
    .filter(([, state, program]) => program?.includes('evenhand-desktop') && !state.startsWith('Z'))
    .map(([pid, , ...args]) => ({ pid, args }));
}

export function removeUser() {
  spawnSync('pkill', ['--signal', 'KILL', '--uid', USER]);
  asRoot('userdel', '--force', '--remove', USER);
}

/** Waits for a window with that title, and gives it the keyboard. */
export function focusWindow(title) {
  const options = { encoding: 'utf8', timeout: 60_000 } as const;
  const [id] = execFileSync('xdotool', ['search', '--sync', '--onlyvisible', '--name', title], options).split(
    '\n',
  );
  execFileSync('xdotool', ['windowfocus', '--sync', id], options);
  return id;
}

export async function quitByKeyboard() {
  focusWindow('Evenhand$');
  asRoot('xdotool', 'key', 'ctrl+q');
  await expect.poll(processesOfUser).toEqual([]);
}

/** A release lets no debugger into its main process, so only its page is driven. */
export async function launch(executable) {
  const app = spawn('runuser', command([executable, '--remote-debugging-port=0']), {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let output = '';
  app.stderr.on('data', (chunk) => (output += chunk));
  await expect.poll(() => output).toContain('ws://');
  const browser = await chromium.connectOverCDP(/ws:\S+/.exec(output)[0]);
  const [context] = browser.contexts();
  const page = context.pages()[0] ?? (await context.waitForEvent('page'));
  await page.getByRole('button', { name: 'New case' }).waitFor();
  return page;
}
