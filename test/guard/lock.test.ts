import { afterEach, describe, expect, it, vi } from 'vitest';
import { watchIdleTime } from '../../src-main/guard/idle.ts';
import { Lock } from '../../src-main/guard/lock.ts';
import { changePassphrase, cheapKey, PASSPHRASE, unlock } from '../store/secrets.ts';
import { add, firm, openStore, titles } from '../store/support.ts';

afterEach(() => void vi.useRealTimers());

describe('locking', () => {
  async function lockWith(askToPark) {
    const store = openStore();
    store.changeKey(await cheapKey());
    const discard = vi.fn();
    const lock = new Lock(store, { askToPark: () => askToPark(lock, store), discard });
    return { store, lock, discard };
  }

  it('waits for the page’s last edit, and gives what it parked only to the passphrase, once', async () => {
    const { store, lock, discard } = await lockWith((lock, store) =>
      setTimeout(() => {
        add(store, firm('Last edit'));
        lock.park('half an offer');
      }),
    );
    await Promise.all([lock.lock(), lock.lock()]);
    expect([store.state.status, discard.mock.calls]).toEqual(['locked', [[true]]]);
    await expect(lock.unlock('another passphrase')).rejects.toThrow('neither the passphrase');
    expect(await lock.unlock(PASSPHRASE)).toEqual({ parked: 'half an offer', wasCutOff: false });
    expect([titles(store), (await lock.unlock(PASSPHRASE)).parked]).toEqual([['Last edit'], null]);
  });

  it('goes ahead when the page does not answer', async () => {
    vi.spyOn(AbortSignal, 'timeout').mockReturnValueOnce(AbortSignal.abort());
    const { store, lock, discard } = await lockWith(() => undefined);
    await lock.lock();
    expect([store.state.status, discard.mock.calls]).toEqual(['locked', [[false]]]);
    expect(await lock.unlock(PASSPHRASE)).toEqual({ parked: null, wasCutOff: true });
  });

  it('overrules an unlocking that is under way', async () => {
    const { lock } = await lockWith((lock) => lock.park(''));
    await lock.lock();
    const unlocking = lock.unlock(PASSPHRASE);
    await lock.lock();
    await expect(unlocking).rejects.toThrow('locked');
    expect(lock.isLocked).toBe(true);
  });

  it('waits for a change of passphrase', async () => {
    const { store, lock } = await lockWith((lock) => lock.park(''));
    await Promise.all([lock.holdOffFor(changePassphrase(store, PASSPHRASE, 'the next one')), lock.lock()]);
    expect(lock.isLocked).toBe(true);
    expect(await unlock(store, 'the next one')).toBe(true);
  });

  it('leaves the page alone where there is no passphrase', async () => {
    const askToPark = vi.fn();
    await new Lock(openStore(), { askToPark, discard: vi.fn() }).lock();
    expect(askToPark).not.toHaveBeenCalled();
  });
});

describe('the idle time', () => {
  const MINUTE = 60_000;

  function watch(minutes) {
    vi.useFakeTimers();
    const onIdle = vi.fn();
    return { onIdle, noteUse: watchIdleTime(() => minutes, onIdle) };
  }

  it('runs from the last use', () => {
    const { onIdle, noteUse } = watch(5);
    vi.advanceTimersByTime(4 * MINUTE);
    noteUse();
    vi.advanceTimersByTime(5 * MINUTE - 1);
    expect(onIdle).not.toHaveBeenCalled();
    vi.advanceTimersByTime(1);
    expect(onIdle).toHaveBeenCalledOnce();
  });

  it('is over after a sleep in which no timer ran, whatever key is pressed first', () => {
    const { onIdle, noteUse } = watch(5);
    vi.setSystemTime(Date.now() + 60 * MINUTE);
    noteUse();
    expect(onIdle).toHaveBeenCalledOnce();
  });

  it('never ends if it is zero', () => {
    const { onIdle } = watch(0);
    vi.advanceTimersByTime(600 * MINUTE);
    expect(onIdle).not.toHaveBeenCalled();
  });
});
