import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** On Linux, points this process at a new virtual display. Returns the function that ends it. */
export async function startDisplay(): Promise<() => void> {
  if (process.platform !== 'linux') return () => undefined;
  // Xvfb takes a free number, and prints it once it is ready.
  const server = spawn(
    'Xvfb',
    ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-screen', '0', '1920x1200x24'],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const failed = once(server, 'exit').then(() => [null]);
  const [number] = await Promise.race([once(server.stdout, 'data'), failed]);
  if (number === null) throw new Error('Xvfb did not start.');
  process.env.DISPLAY = `:${String(number).trim()}`;
  delete process.env.WAYLAND_DISPLAY;
  delete process.env.XDG_SESSION_TYPE;
  return () => server.kill();
}
