import type { Audience } from '../../src-core/common/index.ts';
import type { Outcome } from '../../src-main/contract/contract.ts';
import { api, finishTyping } from './api.ts';
import { app } from './app.svelte.ts';
import { toasts } from './toasts.svelte.ts';

/** Something that waits for the mediator to type the passphrase or the code. */
interface LeaveAsked {
  /** Answers with the problem, if there is one. */
  readonly give: (secret: string) => Promise<string | undefined>;
  readonly refuse: () => void;
}

/** Changes who is looking. The main process decides, and the page follows. */
class HandOver {
  /** The view that waits for the mediator to type the passphrase or the code, or to choose a code. */
  wanted = $state.raw<Audience>();
  leaveAsked = $state.raw<LeaveAsked>();

  async ask(audience: Audience): Promise<void> {
    finishTyping();
    if (!app.isMediator || app.asksFor === null) {
      this.wanted = audience;
      return;
    }
    const problem = await this.show(audience);
    if (problem) toasts.fail(`The screen was not handed over. ${problem}`);
  }

  /** Answers with the problem, if there is one. */
  async show(audience: Audience, secret?: string): Promise<string | undefined> {
    // The backup that goes with a hand-over should hold the latest edit.
    await app.open?.save();
    const outcome = await api.call('screen.show', { audience, caseId: app.open?.id ?? null, secret });
    if (!outcome.ok) return outcome.failure.message;
    this.wanted = undefined;
    app.showTo(audience);
    await app.refresh();
    return undefined;
  }

  /** Asks for the secret until `work` succeeds with it. The value is null if the dialog is closed. */
  withLeave<Value>(work: (secret: string) => Promise<Outcome<Value>>): Promise<Outcome<Value | null>> {
    return new Promise((resolve) => {
      const end = (value: Value | null): void => {
        this.leaveAsked = undefined;
        resolve({ ok: true, value });
      };
      const give = async (secret: string): Promise<string | undefined> => {
        const outcome = await work(secret);
        if (!outcome.ok) return outcome.failure.message;
        end(outcome.value);
        return undefined;
      };
      this.leaveAsked = { give, refuse: () => end(null) };
    });
  }
}

export const handOver = new HandOver();
