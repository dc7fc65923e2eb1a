import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { keepBackedUp } from '../../src-main/app/backing-up.ts';

const INTERVAL = 10 * 60_000;
const FULL = 'The disk is full. Free some space, and try again.';

function failing(code) {
  return () => {
    throw Object.assign(new Error('/home/ana/cases.sqlite'), { code });
  };
}

function start() {
  const store = { backUpIfChanged: vi.fn(), close: vi.fn() };
  const warn = vi.fn();
  return { store, backUp: store.backUpIfChanged, warn, quit: keepBackedUp(store, warn) };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('a backup is tried every ten minutes, and not at launch', () => {
  const { store, backUp, warn } = start();
  vi.advanceTimersByTime(INTERVAL - 1);
  expect(backUp).not.toHaveBeenCalled();
  vi.advanceTimersByTime(2 * INTERVAL + 1);
  expect(backUp).toHaveBeenCalledTimes(3);
  expect(warn).not.toHaveBeenCalled();
  expect(store.close).not.toHaveBeenCalled();
});

test('quitting backs up before it closes the store', () => {
  const { store, backUp, quit } = start();
  quit();
  expect(backUp).toHaveBeenCalledOnce();
  expect(store.close).toHaveBeenCalledAfter(backUp);
});

test('a tick that was due just after quitting leaves the closed store alone', () => {
  const { backUp, quit } = start();
  vi.advanceTimersByTime(INTERVAL - 1);
  quit();
  vi.advanceTimersByTime(2 * INTERVAL);
  expect(backUp).toHaveBeenCalledOnce();
});

test('a run of failures is told once, by its cause, and the tries go on', () => {
  const { backUp, warn } = start();
  backUp.mockImplementation(failing('ENOSPC'));
  vi.advanceTimersByTime(3 * INTERVAL);
  expect(backUp).toHaveBeenCalledTimes(3);
  expect(warn.mock.calls).toEqual([[FULL]]);
});

test('a success says nothing, and a failure after it is told again', () => {
  const { backUp, warn } = start();
  backUp.mockImplementationOnce(failing('ENOSPC'));
  vi.advanceTimersByTime(2 * INTERVAL);
  expect(warn).toHaveBeenCalledOnce();
  backUp.mockImplementation(failing('EACCES'));
  vi.advanceTimersByTime(2 * INTERVAL);
  expect(warn.mock.calls).toEqual([[FULL], [expect.stringContaining('read-only')]]);
});

test('after a warning, quitting still tries', () => {
  const { backUp, quit } = start();
  backUp.mockImplementationOnce(failing('ENOSPC'));
  vi.advanceTimersByTime(INTERVAL);
  quit();
  expect(backUp).toHaveBeenCalledTimes(2);
});

test('a failure on quitting, when the window is gone, warns nobody and still closes the store', () => {
  const { store, backUp, warn, quit } = start();
  backUp.mockImplementation(failing('ENOSPC'));
  quit();
  expect(warn).not.toHaveBeenCalled();
  expect(store.close).toHaveBeenCalledOnce();
});

test('a store that cannot be closed does not stop the quitting', () => {
  const { store, quit } = start();
  store.close.mockImplementation(failing('SQLITE_IOERR'));
  expect(quit).not.toThrow();
});
