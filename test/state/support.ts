import { afterEach, beforeEach, vi } from 'vitest';
import { MEDIATOR } from '../../src-core/common/audience.ts';
import { system } from '../../src-renderer/locale/system.svelte.ts';
import { app } from '../../src-renderer/state/app.svelte.ts';
import { toasts } from '../../src-renderer/state/toasts.svelte.ts';

/** Lets every promise settle, and every timer within `milliseconds` fire. */
export const settle = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);

/** A main process that answers only when a test says so, and so in any order. */
class FakeMain {
  calls = [];
  listeners = new Set();

  call = (name, payload) =>
    new Promise((resolve) => {
      const reply = (outcome) => {
        resolve(outcome);
        return settle();
      };
      this.calls.push({
        name,
        ...payload,
        ...(payload?.file && { file: JSON.parse(payload.file) }),
        answer: (value) => reply({ ok: true, value }),
        fail: (kind, message = kind) => reply({ ok: false, failure: { kind, message, faults: [] } }),
        report: (progress) =>
          this.listeners.forEach((hear) => hear({ run: payload.run, fraction: 0, ...progress })),
      });
    });

  on = (_name, listener) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  all = (name) => this.calls.filter((call) => call.name === name);
  last = (name) => this.all(name).at(-1);
}

export let main;

beforeEach(() => {
  vi.useFakeTimers();
  main = new FakeMain();
  vi.stubGlobal('window', { evenhand: main, setTimeout });
  system.locale = 'en-US';
  app.audience = MEDIATOR;
  toasts.clear();
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});
