import { attempt } from '../contract/failure.ts';
import type { Guard } from '../guard/guard.ts';
import type { Store } from '../store/store.ts';
import type { Handlers } from './payloads.ts';

export function guardHandlers(guard: Guard, store: Store): Handlers<'lock' | 'screen'> {
  return {
    'lock.lock': () => guard.lockOnCommand(),
    'lock.park': ({ parked }) => guard.lock.park(parked),
    async 'lock.unlock'({ secret }) {
      const unlocked = await guard.lock.unlock(secret);
      guard.emptyClipboardForOthers();
      return unlocked;
    },

    async 'screen.show'({ audience, caseId, secret }) {
      await guard.handOver.show(audience, caseId, secret);
      guard.emptyClipboardForOthers();
      // Others can edit the case, and end its Undo by closing it. The timed backups report any failure.
      if (audience.kind !== 'mediator') await attempt(() => store.backUpIfChanged());
    },
    'screen.setCode': ({ code }) => guard.handOver.setCode(code),
  };
}
