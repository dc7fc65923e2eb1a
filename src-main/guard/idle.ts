const CHECK_MS = 5000;

/**
 * Calls `onIdle` whenever the app has lain unused for the minutes allowed, of which zero is for ever. Returns the
 * function to call on each use. It goes by the clock, since timers may stand still while the computer sleeps.
 */
export function watchIdleTime(minutesAllowed: () => number, onIdle: () => void): () => void {
  let usedAt = Date.now();

  function check(): void {
    const minutes = minutesAllowed();
    if (minutes > 0 && Date.now() - usedAt >= minutes * 60_000) onIdle();
  }

  setInterval(check, CHECK_MS).unref();
  return () => {
    // The first key after a long sleep comes too late.
    if (Date.now() - usedAt > CHECK_MS) check();
    usedAt = Date.now();
  };
}
