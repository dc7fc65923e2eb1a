import { onTestFinished } from 'vitest';

export const systemError = (code) => Object.assign(new Error(code), { code });

/** Until the test ends. */
export function pretendPlatform(platform) {
  const real = process.platform;
  Object.defineProperty(process, 'platform', { value: platform });
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: real }));
}
