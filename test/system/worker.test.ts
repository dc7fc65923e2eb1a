import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';

const WORKER = new URL('../../src-main/worker/main.ts', import.meta.url);

it('a worker ends at an unhandled rejection, and prints none of its message', () => {
  const script = `
    process.parentPort = { on() {}, postMessage() {} };
    await import(${JSON.stringify(WORKER)});
    void Promise.reject(new RangeError('Ana values it at 21,000'));
    setTimeout(() => console.log('still waiting'));
  `;
  // This flag makes Node behave as a utility process does since Electron 37.
  const flags = ['--unhandled-rejections=warn-with-error-code', '--input-type=module', '--eval', script];
  const { status, stdout, stderr } = spawnSync(process.execPath, flags, { encoding: 'utf8' });
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('RangeError');
  expect(stderr).not.toContain('21,000');
});
