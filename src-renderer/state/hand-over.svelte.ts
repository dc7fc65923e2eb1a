import type { Audience } from '../../src-core/common/index.ts';
import { api, finishTyping } from './api.ts';
import { app } from './app.svelte.ts';
import { toasts } from './toasts.svelte.ts';

/** Changes who is looking. The main process decides, and the page follows. */
class HandOver {
  /** The view that waits for the mediator to type the passphrase or the code, or to choose a code. */
  wanted = $state.raw<Audience>();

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
    const outcome = await api.call('screen.show', { audience, caseId: app.open?.id ?? null, secret });
    if (!outcome.ok) return outcome.failure.message;
    this.wanted = undefined;
    app.showTo(audience);
    await app.refresh();
    return undefined;
  }
}

export const handOver = new HandOver();
