import { InputError, orFault } from '../../src-core/faults/index.ts';
import {
  certifyNetworkResult,
  networkDigest,
  partCountOf,
  readGraph,
  type NetworkCaseFile,
  type ReadGraph,
} from '../../src-core/network/index.ts';
import { Divider } from '../runs/divider.svelte.ts';
import { freshnessOf, type Freshness } from '../runs/freshness.ts';
import type { OpenCase } from '../state/open-case.svelte.ts';

export const STEPS = { network: 0, proposal: 1, report: 2 };

/** An open case of a network. It holds nothing private, so the screens have all of it. */
export class OpenNetwork {
  readonly open: OpenCase<NetworkCaseFile>;
  readonly divider = new Divider<'graph'>();
  readonly run = this.divider.run;
  step = $state(STEPS.network);

  // Apart, so that a large network is read again only when one of them changes.
  private readonly edges = $derived.by(() => this.file.edges);
  private readonly notation = $derived.by(() => this.file.notation);
  private readonly outcome = $derived(orFault(() => readGraph(this.edges, this.notation)));

  readonly partsProblem = $derived.by(() => {
    const { read } = this;
    const count = read && orFault(() => partCountOf(read.graph, this.file.parts));
    return count instanceof InputError ? count.message : undefined;
  });

  /** Undefined unless there is a proposal that fits the case as it is now. */
  readonly certificate = $derived.by(() => {
    const { read, file } = this;
    const { proposal } = file;
    if (!read || !proposal || proposal.terms !== networkDigest(file)) return undefined;
    const certified = orFault(() => certifyNetworkResult(read.graph, proposal.result));
    return certified instanceof InputError ? undefined : certified;
  });

  constructor(open: OpenCase<NetworkCaseFile>) {
    this.open = open;
    if (this.certificate) this.step = STEPS.proposal;
  }

  get file(): NetworkCaseFile {
    return this.open.file;
  }

  get read(): ReadGraph | undefined {
    return this.outcome instanceof InputError ? undefined : this.outcome;
  }

  /** Why the network cannot be read. */
  get problem(): string | undefined {
    return this.outcome instanceof InputError ? this.outcome.message : undefined;
  }

  get freshness(): Freshness {
    return freshnessOf(this.file.proposal !== undefined, this.certificate !== undefined);
  }

  change(label: string, changes: Partial<NetworkCaseFile>): void {
    this.open.edit(label, (file) => ({ ...file, ...changes }));
  }

  async divide(): Promise<void> {
    const { file } = this;
    if (this.partsProblem) return;
    await this.divider.divide(
      file,
      {},
      {
        hasProposal: () => this.freshness === 'current',
        adopt: (result) =>
          this.change('Divide the network', { proposal: { result, terms: networkDigest(file) } }),
      },
    );
  }
}
