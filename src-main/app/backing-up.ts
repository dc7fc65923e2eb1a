import { toFailure } from '../contract/failure.ts';
import type { Store } from '../store/store.ts';

const INTERVAL_MS = 10 * 60_000;

/** Why the work failed, if it did. */
function causeOfFailure(work: () => void): string | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    return toFailure(error).message;
  }
}

/**
 * Backs up at intervals, and warns once of each run of failures.
 * Returns the function to call on quitting, which backs up a last time and closes the store.
 */
export function keepBackedUp(
  store: Pick<Store, 'backUpIfChanged' | 'close'>,
  warn: (cause: string) => void,
): () => void {
  let isFailing = false;

  const timer = setInterval(() => {
    const cause = causeOfFailure(() => store.backUpIfChanged());
    if (cause !== undefined && !isFailing) warn(cause);
    isFailing = cause !== undefined;
  }, INTERVAL_MS);

  return () => {
    clearInterval(timer);
    // No window is left to tell, and every edit is on disk already, so neither failure may hold up quitting.
    causeOfFailure(() => store.backUpIfChanged());
    causeOfFailure(() => store.close());
  };
}
