import type { FileOf, RequestOf, ResultOf } from '../../src-core/kinds.ts';
import type { Failure } from '../../src-main/contract/contract.ts';
import { Run } from '../state/run.svelte.ts';
import { toasts } from '../state/toasts.svelte.ts';

interface Holder<Result> {
  /** Whether the case has a proposal that fits it. What a run cut short has found does not replace one. */
  readonly hasProposal: () => boolean;
  readonly adopt: (result: Result) => void;
}

/** Divides a strip or a network, which has one proposal and no scenarios to keep another in. */
export class Divider<Name extends 'cake' | 'graph'> {
  readonly run = new Run<Name>();
  /** Why the last run gave nothing. */
  failure = $state.raw<Failure>();

  async divide(
    file: FileOf<Name>,
    request: RequestOf<Name>,
    { hasProposal, adopt }: Holder<ResultOf<Name>>,
  ): Promise<void> {
    this.failure = undefined;
    const ending = await this.run.start(file, request);
    if (!ending) return;

    const { result, failure } = ending;
    if (result && !failure) {
      adopt(result);
    } else if (result && failure?.kind === 'stopped') {
      if (hasProposal()) toasts.say('Stopped. The proposal stays as it was.');
      else adopt(result);
    } else if (result && failure?.kind === 'crashed' && !hasProposal()) {
      adopt(result);
      toasts.warn('The solver ended unexpectedly. This is the best it had found.');
    } else {
      this.failure = failure;
    }
  }
}
