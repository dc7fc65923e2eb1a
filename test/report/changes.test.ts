import { describe, expect, it } from 'vitest';
import { JOINT, MEDIATOR } from '../../src-core/common/audience.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { termsDigest } from '../../src-core/items/case/digest.ts';
import { changesSince } from '../../src-core/items/explain/changes.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { withLock } from '../../src-core/items/negotiate/locks.ts';
import { listOptions } from '../../src-core/items/options/list.ts';
import { certified } from '../../src-core/items/result/write.ts';
import { caseFile } from '../support/cases.ts';

const ENGLISH = { locale: 'en-US' };
const VAN = { id: 'van', name: 'Van', value: '100', values: { ana: '90', ben: '130' } };
const SAW = { id: 'saw', name: 'Saw', value: '60', salePrice: '50' };
const firmOf = (items = [VAN, SAW]) => compileCase(caseFile({ payments: true, items }));
const allot = (lots, sold = []) => ({
  parties: Object.entries(lots).map(([id, [cash, ...items]]) => ({ id, cash, items })),
  sold,
});

describe('the changes since an earlier proposal', () => {
  const before = allot({ ana: ['-20', 'van'], ben: ['20', 'saw'] });
  const after = allot({ ana: ['75'], ben: ['-25', 'van'] }, ['saw']);
  const changesFor = (audience, firm = firmOf()) => changesSince(firm, before, after, audience, ENGLISH);

  it('name each move, and who gains or loses', () => {
    const { summary, moves, gains } = changesFor(MEDIATOR);
    expect([summary, ...moves.map(({ sentence }) => sentence), ...gains]).toEqual([
      '2 items moved since the last proposal.',
      '“Van” moves from Ana to Ben.',
      '“Saw” is sold instead of going to Ben.',
      'At agreed values, Ana loses $5.00 and Ben loses $5.00.',
      'By their own figures, Ana gains $5.00 and Ben gains $25.00.',
      'In cash, Ana has $95.00 more and Ben has $45.00 less.',
    ]);
  });

  it('show nobody another party’s figures', () => {
    const withOtherFigure = firmOf([{ ...VAN, values: { ana: '90', ben: '777' } }, SAW]);
    const ana = { kind: 'party', id: 'ana' };
    for (const audience of [JOINT, ana])
      expect(changesFor(audience, withOtherFigure)).toEqual(changesFor(audience));
    expect(changesFor(JOINT).gains.join(' ')).not.toContain('own figures');
    expect(changesFor(ana).gains[1]).toBe('By their own figures, Ana gains $5.00.');
  });

  it('say so when there are none', () => {
    expect(changesSince(firmOf(), before, before, MEDIATOR)).toMatchObject({
      summary: 'No item moved since the last proposal.',
      gains: ['At agreed values, nobody gains or loses.'],
    });
  });

  it('go by the totals that the parties were shown, when a value has changed', () => {
    const [old, revalued] = ['100', '140'].map((value) =>
      compileCase(caseFile({ version: 2, payments: true, items: [{ id: 'van', name: 'Van', value }] })),
    );
    const atDues = (firm, cash) =>
      certified(
        firm,
        { holders: [0], cash: [-cash, cash] },
        { goal: 'entitled', method: 'manual', proven: false },
      ).result;
    expect(changesSince(revalued, atDues(old, 5000), atDues(revalued, 7000), JOINT, ENGLISH).gains).toEqual([
      'At agreed values, Ana gains $20.00 and Ben gains $20.00.',
      'In cash, Ana has $20.00 less and Ben has $20.00 more.',
    ]);
  });

  it('allow for items and parties that have come or gone', () => {
    const earlier = allot({ ana: ['0', 'boat'], cy: ['0', 'van'] });
    const { summary, moves, added, parties } = changesSince(firmOf(), earlier, before, JOINT);
    expect([summary, moves[0].sentence, added[0].sentence]).toEqual([
      '1 item moved since the last proposal, and 1 item is newly placed.',
      '“Van” moves from a former party to Ana.',
      '“Saw” was not placed before, and goes to Ben.',
    ]);
    expect(parties).toEqual([{ party: 'ana', name: 'Ana', cash: -2000, agreedGain: 8000, ownGain: null }]);
  });
});

describe('a search that ended early', () => {
  const firm = firmOf();
  // Ana has the van and Ben the saw: they are worth $150 in all, and Ben's envy is $70.
  const ended = (goal, bound) => ({
    ...certified(firm, { holders: [0, 1], cash: [0, 0] }, { goal, method: 'search', proven: false }).result,
    endedEarly: true,
    bound,
  });

  it.each([
    [
      'envy-free',
      { envy: '60.00', total: '153.00' },
      'lower the largest envy by $10.00 and add $3.00 (2%) to the total value.',
    ],
    ['equitable', { worstOff: '65.00', total: '150.00' }, 'could give whoever is worst off $5.00 more.'],
    ['entitled', { worstOff: '60.01', total: '150.00' }, 'could add nothing to the total value.'],
    ['efficient', { total: '150.00', envyAtBestTotal: '45.00' }, 'could lower the largest envy by $25.00.'],
    ['efficient', {}, 'It is not known how much'],
  ])('tells the mediator what is left to gain under %s', (goal, bound, words) => {
    expect(explain(firm, ended(goal, bound), MEDIATOR, ENGLISH).advice.leftToGain).toContain(words);
  });

  it('says so to everyone, and among the options', () => {
    const result = ended('efficient', { total: '153.00' });
    const { verdict, advice } = explain(firm, result, JOINT);
    expect([verdict.quality, advice]).toEqual([expect.stringContaining('ended early'), null]);
    const { notes } = listOptions(firm, 'efficient', undefined, { efficient: result }).find(
      ({ id }) => id === 'efficient',
    );
    expect(notes).toEqual([expect.stringContaining('ended early')]);
  });

  it('keeps its bound under a new lock, and loses it when one is lifted', () => {
    const proposal = { result: ended('efficient', { total: '153.00' }), terms: termsDigest(firm) };
    const locked = withLock({ ...firm.file, proposal }, 'van', 'ana');
    expect(locked.proposal.result).toMatchObject({ endedEarly: true, bound: { total: '153.00' } });
    expect(withLock(locked, 'van', undefined).proposal.result).not.toHaveProperty('bound');
  });
});
