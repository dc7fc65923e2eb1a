import { InputError } from '../../src-core/faults/input-error.ts';
import { orFault } from '../../src-core/faults/or-fault.ts';
import type { NetworkCaseFile } from '../../src-core/network/case/schema.ts';
import { certifyNetworkResult } from '../../src-core/network/fairness/certificate.ts';
import { readGraph, type ReadGraph } from '../../src-core/network/read/read.ts';
import { networkDigest, partCountOf } from '../../src-core/network/solve/partition.ts';
import { api } from '../state/api.ts';
import type { OpenCase } from '../state/open-case.svelte.ts';
import { Run, type Freshness } from '../state/run.svelte.ts';

export const STEPS = { network: 0, proposal: 1, report: 2 };

/** An open case of a network. */
export class Network {
  readonly open: OpenCase<NetworkCaseFile>;
  readonly run = new Run();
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
    return this.certificate ? 'current' : this.file.proposal ? 'stale' : 'none';
  }

  change(label: string, changes: Partial<NetworkCaseFile>): void {
    this.open.edit(label, (file) => ({ ...file, ...changes }));
  }

  async divide(): Promise<void> {
    const { file } = this;
    if (this.partsProblem) return;
    await this.run.start({
      call: (run) => api.call('solve.graph', { run, file }),
      hasProposal: () => this.freshness === 'current',
      adopt: (result) =>
        this.change('Divide the network', { proposal: { result, terms: networkDigest(file) } }),
    });
  }
}
