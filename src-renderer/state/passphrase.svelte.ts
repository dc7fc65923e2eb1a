import type { PassphraseState } from '../../src-main/contract/contract.ts';
import { api, attempt } from './api.ts';
import { app } from './app.svelte.ts';

/** What the mediator is doing about the store's passphrase. */
export type PassphraseTask =
  | { readonly name: 'turn-on' | 'replace-recovery-key' | 'turn-off' }
  /** `recoveryKey` has just opened the cases, and need not be typed again. */
  | { readonly name: 'change'; readonly recoveryKey?: string };

class Passphrase {
  task = $state.raw<PassphraseTask>();
  state = $state.raw<PassphraseState>();

  get isOn(): boolean {
    return app.asksFor === 'passphrase';
  }

  async load(): Promise<void> {
    const outcome = await api.call('passphrase.state');
    if (outcome.ok) this.state = outcome.value;
  }

  async decline(): Promise<void> {
    await attempt('passphrase.noteOffered');
    await this.load();
  }

  async lockAfter(minutes: number): Promise<void> {
    await attempt('passphrase.setIdleMinutes', { minutes });
    await this.load();
  }
}

export const passphrase = new Passphrase();
