import { describe, expect, it, vi } from 'vitest';
import { Divider } from '../../src-renderer/runs/divider.svelte.ts';
import { Run } from '../../src-renderer/state/run.svelte.ts';
import { toasts } from '../../src-renderer/state/toasts.svelte.ts';
import { caseFile } from '../support/cases.ts';
import { main, settle } from './support.ts';

const file = caseFile();

function start(run, options) {
  const ending = run.start(file, {}, options);
  return { ending, solve: main.last('solve.start') };
}

describe('a run', () => {
  it('shows its first result at once, later ones after a pause, and ends with the last', async () => {
    const run = new Run();
    const { ending, solve } = start(run);
    solve.report({ fraction: 0.1, result: 'first' });
    solve.report({ fraction: 0.2, result: 'second' });
    solve.report({ fraction: 0.3 });
    expect([run.isRunning, run.fraction, run.best]).toEqual([true, 0.3, 'first']);
    await settle(150);
    expect(run.best).toBe('second');

    await solve.answer('last');
    expect([await ending, run.isRunning, run.best]).toEqual([{ result: 'last' }, false, undefined]);
    expect([main.listeners.size, vi.getTimerCount()]).toEqual([0, 0]);
  });

  it.each([
    ['stopped', 'not yet shown'],
    ['crashed', 'not yet shown'],
    ['input', undefined],
  ])('that fails as %s leaves the result %s', async (kind, kept) => {
    const { ending, solve } = start(new Run(), { opening: 'opening' });
    solve.report({ result: 'not yet shown' });
    await solve.fail(kind);
    const { result, failure } = await ending;
    expect([result, failure.kind]).toEqual([kept, kind]);
  });

  it('that is stopped before the worker has spoken keeps its opening', async () => {
    const run = new Run();
    const { ending, solve } = start(run, { opening: 'opening' });
    run.stop();
    expect(main.all('solve.stop')).toHaveLength(1);
    await solve.fail('stopped');
    expect((await ending).result).toBe('opening');
  });

  it('that finishes while Stop is on its way is not called stopped', async () => {
    const run = new Run();
    const { ending, solve } = start(run);
    run.stop();
    await solve.answer('last');
    expect(await ending).toEqual({ result: 'last' });
  });

  it('that has been replaced can neither speak for the next nor end it', async () => {
    const run = new Run();
    const old = start(run, { opening: 'old' });
    const next = start(run, { opening: 'new' });
    old.solve.report({ fraction: 0.9, result: 'late' });
    await settle(1000);
    await old.solve.answer('later still');
    expect(await old.ending).toBeUndefined();
    expect([run.isRunning, run.fraction, run.best]).toEqual([true, 0, 'new']);

    await next.solve.answer('last');
    expect(await next.ending).toEqual({ result: 'last' });
  });

  it('that is abandoned stops the solver, and its results do not reach the next case', async () => {
    const [closed, other] = [new Run(), new Run()];
    const { ending, solve } = start(closed);
    closed.abandon();
    start(other);
    solve.report({ result: 'late' });
    await solve.answer('late');
    expect([await ending, closed.best, other.best]).toEqual([undefined, undefined, undefined]);

    // Once idle, it must not stop the other case's solve.
    closed.abandon();
    expect(main.all('solve.stop')).toHaveLength(1);
  });
});

describe('dividing a strip or a network', () => {
  it.each([
    { kind: 'stopped', hasProposal: false, adopted: ['found'] },
    { kind: 'stopped', hasProposal: true, adopted: [], said: 'Stopped. The proposal stays as it was.' },
    {
      kind: 'crashed',
      hasProposal: false,
      adopted: ['found'],
      said: expect.stringContaining('unexpectedly'),
    },
    { kind: 'crashed', hasProposal: true, adopted: [], failure: 'crashed' },
    { kind: 'input', hasProposal: false, adopted: [], failure: 'input' },
  ])('$kind, with a proposal: $hasProposal', async ({ kind, hasProposal, adopted, said, failure }) => {
    const divider = new Divider();
    const taken = [];
    void divider.divide(file, {}, { hasProposal: () => hasProposal, adopt: (result) => taken.push(result) });
    main.last('solve.start').report({ result: 'found' });
    await main.last('solve.start').fail(kind);
    expect([taken, toasts.current?.message, divider.failure?.kind]).toEqual([adopted, said, failure]);
  });
});
