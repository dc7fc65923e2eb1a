import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..', '..');

/** Runs a program to its end, showing its output, and throws unless it succeeds. */
export function run(program: string, args: readonly string[], options: SpawnSyncOptions = {}): void {
  const { error, status, signal, stdout, stderr } = spawnSync(program, args, {
    cwd: ROOT,
    stdio: 'inherit',
    maxBuffer: Infinity,
    ...options,
  });
  if (error) throw error;
  if (status === 0) return;
  const output = options.stdio === 'pipe' ? `\n${String(stdout)}${String(stderr)}` : '';
  throw new Error(`${[program, ...args].join(' ')} ended with ${status ?? signal}.${output}`);
}

export function succeeds(program: string, args: readonly string[], options: SpawnSyncOptions = {}): boolean {
  return spawnSync(program, args, { cwd: ROOT, stdio: 'ignore', ...options }).status === 0;
}

/** Runs a script in node_modules. Its shim in `.bin` would need a shell on Windows. */
export function runTool(script: string, args: readonly string[], options?: SpawnSyncOptions): void {
  run(process.execPath, [join(ROOT, 'node_modules', script), ...args], options);
}

/** Runs a Node script on a virtual display on Linux, where its windows neither need nor disturb a desktop. */
export function runWithDisplay(args: readonly string[]): never {
  const xvfb = process.platform === 'linux' ? ['xvfb-run', '-a', '-s', '-screen 0 1920x1200x24'] : [];
  const [program, ...rest] = [...xvfb, process.execPath, ...args];
  const env = { ...process.env, WAYLAND_DISPLAY: undefined, XDG_SESSION_TYPE: undefined };
  process.exit(spawnSync(program, rest, { cwd: ROOT, stdio: 'inherit', env }).status ?? 1);
}
