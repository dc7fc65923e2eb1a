import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { JOINT } from '../../src-core/common/audience.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { termsDigest } from '../../src-core/items/case/digest.ts';
import {
  changeItems,
  changeParty,
  changeSection,
  putClause,
  removeClause,
  rewordProvision,
  switchClause,
  textsReplacedBy,
  tracesInWording,
  withKeptWording,
  wordingOf,
} from '../../src-core/items/edit/index.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { goalOf } from '../../src-core/items/negotiate/proposal.ts';
import { checkResult } from '../../src-core/items/result/check.ts';
import { byHand } from '../../src-core/items/result/write.ts';
import { solve } from '../../src-core/items/solve/solve.ts';
import { currentResultOf, parseCaseFile, reportOf } from '../../src-core/kinds.ts';
import { caseFile, drawDivision, smallCases } from '../support/cases.ts';

function withFacts(file) {
  const edits = [
    (now) => changeSection(now, 'firm', { name: 'Harbour Joinery', address: '1 Quay Street' }),
    (now) => changeSection(now, 'dates', { dissolution: '2027-03-31' }),
    (now) => changeSection(now, 'agreement', { law: 'Erewhon', final: true }),
    (now) => changeParty(now, now.parties[0].id, { address: '2 Hill Road', security: 'A charge' }),
    (now) =>
      changeItems(
        now,
        now.items.map(({ id }) => ({ id, changes: { reference: 'T-1' } })),
      ),
    (now) => switchClause(now, 'release', false),
  ];
  return parseCaseFile(JSON.parse(JSON.stringify(edits.reduce((now, edit) => edit(now), file))));
}

function proposed(file, division) {
  const firm = compileCase(file);
  const { result } = byHand(firm, division, 'equitable');
  return { ...file, proposal: { result, terms: termsDigest(firm) } };
}

const settled = (file) => {
  const { verdict, claims, transfers } = explain(compileCase(file), file.proposal.result, JOINT, {});
  return {
    verdict,
    claims,
    transfers,
    footer: reportOf(file, file.proposal.result, JOINT, { version: '1' }).document().footer,
  };
};

describe('facts in a case of version 1', () => {
  // Ana stops at her limit, which in version 2 leaves a claim against her.
  const atLimit = caseFile({
    payments: true,
    goal: 'equitable',
    parties: [
      { id: 'ana', name: 'Ana', maxPayment: '100' },
      { id: 'ben', name: 'Ben' },
    ],
    items: [{ id: 'van', name: 'Van', value: '1000', lockedTo: 'ana' }],
  });

  it('raise its version, and leave its proposal current, true and told as before', () => {
    const expectUnmoved = (before) => {
      const after = withFacts(before);
      expect(after.version).toBe(2);
      expect(currentResultOf(after)).toEqual(before.proposal.result);
      expect(checkResult(compileCase(after), before.proposal.result)).toEqual([]);
      expect(goalOf(after)).toBe(goalOf(before));
      expect(settled(after)).toEqual(settled(before));
    };
    expectUnmoved(proposed(atLimit, { holders: [0], cash: [-10000, 10000] }));
    fc.assert(
      fc.property(smallCases({ terms: true }), fc.nat(), (file, seed) =>
        expectUnmoved(proposed(file, drawDivision(compileCase(file), seed))),
      ),
      { numRuns: 60 },
    );
  });

  it('leave the next solve its goal and its division', async () => {
    const [before, after] = await Promise.all(
      [atLimit, withFacts(atLimit)].map((file) => solve(compileCase(file), { goal: goalOf(file) })),
    );
    expect(after).toMatchObject({ version: 2, goal: 'equitable', parties: before.parties });
  });

  it('make no edit of nothing, and leave no empty section', () => {
    expect(changeSection(atLimit, 'firm', { name: undefined })).toBe(atLimit);
    const dated = changeSection(atLimit, 'dates', { closing: '2027-03-31' });
    expect(changeSection(dated, 'dates', { closing: undefined })).not.toHaveProperty('dates');
  });
});

describe('wording', () => {
  const file = caseFile({ version: 2, agreement: { law: 'Erewhon' } });
  const clause = { id: 'name', title: 'The name', text: 'Nobody uses it.' };

  it('goes back to the standard without a trace', () => {
    let worded = rewordProvision(putClause(switchClause(file, 'release', false), clause), 'law/1', '');
    worded = switchClause(worded, 'name', false);
    expect(wordingOf(worded)).toEqual({
      off: ['release', 'name'],
      reworded: { 'law/1': '' },
      added: [clause],
    });
    expect(
      rewordProvision(removeClause(switchClause(worded, 'release', true), 'name'), 'law/1', undefined),
    ).toEqual(file);
    expect(switchClause(file, 'release', true)).toBe(file);
  });

  it('that was kept joins the case’s own, and says how much it replaces', () => {
    const own = { ...clause, id: 'own' };
    const worded = caseFile({
      version: 2,
      agreement: {
        law: 'Erewhon',
        off: ['sales'],
        reworded: { a: 'Own', b: 'Own' },
        added: [{ ...clause, text: 'Old' }, own],
      },
    });
    const kept = { off: ['release'], reworded: { b: 'Kept' }, added: [clause] };
    const taken = withKeptWording(worded, kept);
    expect(taken.agreement).toEqual({
      law: 'Erewhon',
      off: ['sales', 'release'],
      reworded: { a: 'Own', b: 'Kept' },
      added: [clause, own],
    });
    expect(textsReplacedBy(kept, worded)).toBe(2);
    expect(withKeptWording(taken, kept)).toBe(taken);
  });

  it.each([
    ['Each Partner may, within 30 days, use the Partnership Act 1890 or a banana.', []],
    ['{firm name} is paid by {closing date}. See clause 4.2.', []],
    ['MAY and Mr Silva keep harbour joinery.', ['May', 'Harbour Joinery', 'Silva']],
    ['Ana Silva’s debt to Quay Bank', ['Ana Silva', 'Quay Bank']],
    ['Mr Okafor has the keys of Mill Lane yard. Loan terms stand.', ['Mr Okafor', 'Mill Lane yard']],
    ['これは田中のものです', ['田中']],
    ['Pay $50, 12,500.00, USD 75, 20 € and 7500.', ['$50', '12,500.00', '75', '20 €', '7500']],
  ])('is searched for what belongs to the case: %s', (text, traces) => {
    const named = caseFile({
      version: 2,
      firm: { name: 'Harbour Joinery' },
      parties: [
        { id: 'a', name: 'Ana', legalName: 'Ana Silva' },
        { id: 'b', name: 'May' },
        { id: 'c', name: '田中' },
      ],
      items: [
        { id: 'loan', name: 'Loan', type: 'liability', value: '7500.00', creditor: 'Quay Bank' },
        { id: 'yard', name: 'Mill Lane yard', value: '1', consent: 'Mr Okafor' },
      ],
    });
    expect(tracesInWording(rewordProvision(named, 'a', text))).toEqual(traces);
    expect(tracesInWording(putClause(named, { ...clause, text }))).toEqual(traces);
  });
});
