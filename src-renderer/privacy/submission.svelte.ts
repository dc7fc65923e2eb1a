/** Work that answers with its problem, if it has one. */
export type Attempt = () => string | undefined | Promise<string | undefined>;

/** A form that takes a while to be answered, as any does that stretches a passphrase. */
export class Submission {
  isBusy = $state(false);
  problem = $state<string>();

  async run(attempt: Attempt): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    this.problem = undefined;
    this.problem = await attempt();
    this.isBusy = false;
  }
}
