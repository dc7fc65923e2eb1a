// What a report must not leave a partner to assume.
import { describe, expect, it } from 'vitest';
import { caseFile, settlement } from '../support/cases.ts';
import { documentOf, JOINT, MEDIATOR, party, solved } from './support.ts';

const textFor = async (file, audience) => JSON.stringify(documentOf(await solved(file, audience)).blocks);
const range = { low: '5000', high: '12000' };
const firm = (items) =>
  caseFile({
    version: 2,
    goal: 'entitled',
    payments: true,
    parties: ['Ana', 'Ben', 'Cy'].map((name, at) => ({
      id: name.toLowerCase(),
      name,
      share: at === 0 ? '2' : '1',
    })),
    items,
  });

describe('a party’s first page', () => {
  it('states the debts that come with the lot', async () => {
    const file = firm([{ id: 'van', name: 'Van', value: '900', lien: '250', lockedTo: 'ben' }]);
    expect(await textFor(file, party('ben'))).toContain(
      'Your lot includes debts of $250.00, to pay as they fall due',
    );
    expect(await textFor(file, party('ana'))).not.toContain('as they fall due');
  });

  it('blames the goal, and not the items, where own figures left a partner short', async () => {
    const items = [
      { id: 'van', name: 'Van', value: '100', values: { ana: '10', ben: '500' } },
      { id: 'saw', name: 'Saw', value: '60', values: { ana: '500', ben: '10' } },
    ];
    expect(await textFor(caseFile({ items }), party('ana'))).toMatch(
      /\$20.00 less, because the goal .* own figures/,
    );
  });

  it('says that sale prices are only expected', async () => {
    const file = firm([
      { id: 'van', name: 'Van', value: '90', salePrice: '80', notFor: ['ana', 'ben', 'cy'] },
    ]);
    expect(await textFor(file, party('ana'))).toContain('than expected, 2/4 of the difference is yours');
  });

  it('says that envy of an insolvent partner leaves their debt out', async () => {
    const file = settlement('cannot-pay');
    const items = [...file.items, { id: 'saw', name: 'Saw', value: '10', values: { ana: '12' } }];
    expect(await textFor({ ...file, items }, party('ana'))).toContain(
      'without counting the claims that stand',
    );
  });
});

describe('a report', () => {
  it('shows no cash for a disputed value that all keep, and gives it no date', async () => {
    const file = firm([{ id: 'suit', name: 'Suit', value: '9000', range, sharedBy: ['ana', 'ben', 'cy'] }]);
    const text = await textFor(file, party('ana'));
    expect(text).toContain('What all keep together has no date');
    expect(text).toContain('Stake in what is kept together');
    expect(text).not.toContain('Cash received');
  });

  it('does not call it together where one partner keeps everything', async () => {
    const text = await textFor(firm([{ id: 'van', name: 'Van', value: '900', sharedBy: ['ben'] }]), JOINT);
    expect(text).toContain('kept by one partner');
    expect(text).not.toMatch(/kept together/i);
  });

  it('names those with whom a debt stays, unless that is everyone', async () => {
    const keptBy = (sharedBy) =>
      firm([{ id: 'loan', name: 'Loan', type: 'liability', value: '400', sharedBy }]);
    expect(await textFor(keptBy(['ben', 'cy']), JOINT)).toContain(
      'debts of $400.00 that stay with Ben and Cy',
    );
    expect(await textFor(keptBy(['ana', 'ben', 'cy']), JOINT)).toContain(
      'debts of $400.00 that are kept together',
    );
  });

  it('says so when it prints only the largest contested values', async () => {
    const items = Array.from({ length: 45 }, (_, at) => {
      const above = (part) => String(1000 * (at + 1) * part);
      return { id: `i${at}`, name: `Lot ${at}`, value: above(1), values: { ana: above(3), ben: above(2) } };
    });
    const { blocks } = documentOf(await solved(firm(items), MEDIATOR));
    const at = blocks.findIndex(({ columns }) => columns?.[0].label === 'Contested value');
    expect(blocks[at].rows).toHaveLength(40);
    expect(blocks[at].rows.at(-1).cells[0]).toBe('Lot 44');
    expect(blocks[at + 1].text).toContain('the 40 largest of 45');
  });
});
