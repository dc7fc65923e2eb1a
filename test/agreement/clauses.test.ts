import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { termsDigest } from '../../src-core/items/case/digest.ts';
import { withVersionNeeded } from '../../src-core/items/case/version.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { parseCaseFile } from '../../src-core/kinds.ts';
import { audiencesOf, dividedCases, JOINT } from '../report/support.ts';
import { caseFile, settlement } from '../support/cases.ts';
import { agreementOn, provisionsIn, resultOn, tablesIn } from './support.ts';

const drafted = async (file) => agreementOn(file, await resultOn(file));
const titlesIn = ({ document }) => document.clauses.map(({ title }) => title);

const VAN = { id: 'van', name: 'Van', value: '9000', lockedTo: 'ben' };
const BANK = { id: 'bank', name: 'Bank', type: 'cash', value: '1000' };
const twoPartners = (keys) =>
  caseFile({ version: 2, goal: 'entitled', payments: true, items: [VAN, BANK], ...keys });

const onInstalments = (keys) =>
  twoPartners({
    instalments: { count: 3, everyMonths: 1, interest: '6' },
    parties: [
      { id: 'ana', name: 'Ana' },
      { id: 'ben', name: 'Ben', maxPayment: '1000' },
    ],
    ...keys,
  });

/** The case with something at each path. */
function filledIn(file, paths) {
  const filled = structuredClone(file);
  for (const path of paths) {
    const holder = path.slice(0, -1).reduce((entry, key) => (entry[key] ??= {}), filled);
    holder[path.at(-1)] = path[0] === 'dates' ? '2027-03-31' : 'Something';
  }
  return withVersionNeeded(parseCaseFile(filled));
}

describe('the clauses', () => {
  it('are few for two partners with a van and a bank account', async () => {
    expect(titlesIn(await drafted(twoPartners()))).toEqual([
      'Parties and dates',
      'What each Partner is due',
      'Transfers',
      'Payments',
      'What comes to light later',
      'Tax, records and notices',
      'Release',
      'Disputes and governing law',
      'General',
    ]);
  });

  it('give an indemnity for a lien, and a date for seeking release', async () => {
    const items = [{ ...VAN, lien: '2500', creditor: 'Example Finance' }, BANK];
    const agreement = await drafted(twoPartners({ items, dates: { release: '2027-05-31' } }));
    const provisions = provisionsIn(agreement);
    expect(provisions['debts-taken/taking'].points).toEqual(['Ben takes over debts listed at $2,500.00.']);
    expect(provisions['debts-taken/indemnity'].text).toContain('indemnify');
    expect(provisions['debts-taken/seeking-release'].text).toMatch(/^By May 31, 2027,/);
    expect(tablesIn(agreement, 'Debts')['Taken over by Ben']).toMatchObject([
      { first: 'Debt secured on Van', Creditor: 'Example Finance', Amount: '$2,500.00' },
    ]);
  });

  it('keep an insolvent partner’s shortfall out of the release, and name the ratio that bears it', async () => {
    const [byShares, byCapital] = await Promise.all(
      ['cannot-pay', 'cannot-pay-by-capital'].map(async (name) =>
        provisionsIn(await drafted(settlement(name))),
      ),
    );
    expect(byCapital['unpaid/sums'].points).toEqual(['Cai owes Ana $6,000.00.', 'Cai owes Ben $2,000.00.']);
    const ratios = (provisions) => Object.keys(provisions).filter((id) => id.startsWith('unpaid/by-'));
    expect([byShares, byCapital].map(ratios)).toEqual([['unpaid/by-shares'], ['unpaid/by-capital']]);
    const release = byCapital['release/mutual'].number.split('.')[0];
    expect(byCapital['unpaid/not-released'].text).toContain(`clause ${release} `);
  });

  it('leave loans out of the ratio of capital', async () => {
    const file = settlement('cannot-pay-by-capital');
    file.parties[1].loan = '9000';
    expect(provisionsIn(await drafted(file))).toHaveProperty(['unpaid/by-capital']);
  });

  it('send a disputed value to an expert only where somebody takes the item', async () => {
    const range = { low: '5000', high: '12000' };
    const taken = await drafted(twoPartners({ items: [{ ...VAN, range }] }));
    expect(tablesIn(taken, 'Disputed values')['Van, taken at $9,000.00']).toMatchObject([
      { first: 'Ana', 'If fixed at $5,000.00': '-$2,000.00', 'If fixed at $12,000.00': '$1,500.00' },
      { first: 'Ben', 'If fixed at $5,000.00': '$2,000.00', 'If fixed at $12,000.00': '-$1,500.00' },
      { first: 'Total' },
    ]);
    const claim = { id: 'claim', name: 'Claim', value: '9000', range, sharedBy: ['ana', 'ben'] };
    const shared = provisionsIn(await drafted(twoPartners({ items: [claim] })));
    expect(shared).toHaveProperty('disputed/outcome');
    expect(shared).not.toHaveProperty('disputed/valuer');
  });

  it('settle a disputed debt by its outcome, and admit nothing', async () => {
    const range = { low: '0', high: '9000' };
    const suit = { id: 'suit', name: 'Lawsuit', type: 'liability', value: '3000', range, lockedTo: 'ben' };
    const agreement = await drafted(twoPartners({ items: [VAN, suit] }));
    expect(Object.keys(provisionsIn(agreement)).filter((id) => id.startsWith('disputed/'))).toEqual(
      ['open-debts', 'final-amount', 'conduct', 'no-admission', 'prevails'].map((id) => `disputed/${id}`),
    );
    expect(tablesIn(agreement, 'Disputed values')['Lawsuit, taken at $3,000.00'][0]).toMatchObject({
      first: 'Ana',
      'If fixed at $9,000.00': '-$3,000.00',
    });
  });

  it('excuse from a shortfall only a solvent partner without capital, by name', async () => {
    const file = settlement('cannot-pay-by-capital');
    expect(provisionsIn(await drafted(file))).not.toHaveProperty(['unpaid/no-capital']);
    file.parties[1].capital = '0';
    expect(provisionsIn(await drafted(file))['unpaid/no-capital'].points).toEqual(['Ben.']);
  });

  it('that change the bargain are suggested, and print only once added', async () => {
    const file = { ...settlement('retirement'), defaults: { occasion: 'retirement', leaver: 'ana' } };
    const { suggestions, document } = await drafted(file);
    expect(suggestions.map(({ title }) => title)).toEqual([
      'Guarantee of the instalments',
      'The Firm’s name',
      'Competition',
    ]);
    expect(JSON.stringify(document)).not.toContain('competing');
    const added = await drafted({ ...file, agreement: { added: suggestions } });
    expect(added).toMatchObject({ suggestions: [], cautions: [] });
    expect(provisionsIn(added)['added-3/1'].text).toMatch(
      /^For \[period of restraint\] after .*, Ana shall not/,
    );
  });

  it('speak of a retirement only if the others carry something on', async () => {
    const retiring = (leaver) => drafted(twoPartners({ defaults: { occasion: 'retirement', leaver } }));
    expect(provisionsIn(await retiring('ana'))['parties/retirement'].text).toMatch(
      /^Ana retires.* Ben may carry on/,
    );
    expect(provisionsIn(await retiring('ben'))).toHaveProperty('parties/dissolution');
  });

  it('state no due where an item has no agreed value', async () => {
    const items = [{ id: 'van', name: 'Van', values: { ana: '7777', ben: '8888' } }];
    const agreement = await drafted(caseFile({ items }));
    expect(titlesIn(agreement)).toContain('No account is taken');
    expect(titlesIn(agreement)).not.toContain('What each Partner is due');
    expect(Object.values(tablesIn(agreement, 'Assets'))).toMatchObject([[{ 'Agreed value': 'Not agreed' }]]);
  });

  it('are the same for every audience', () => {
    const property = fc.property(dividedCases, ({ file, result }) => {
      const [joint, ...others] = audiencesOf(file).map((audience) => agreementOn(file, result, audience));
      for (const other of others) expect(other).toEqual(joint);
    });
    fc.assert(property, { numRuns: 40 });
  });
});

describe('dates', () => {
  it('of instalments keep to the end of a short month', async () => {
    const agreement = await drafted(onInstalments({ dates: { closing: '2027-12-31' } }));
    const days = tablesIn(agreement, 'Payments')['After Closing'].map(({ first }) => first);
    expect(days).toEqual(['January 31, 2028', 'February 29, 2028', 'March 31, 2028', 'Total']);
  });

  it('are counted from closing while it has none', async () => {
    const rows = tablesIn(await drafted(onInstalments()), 'Payments')['After Closing'];
    expect(rows[1].first).toBe('2 months after Closing');
  });

  it.each(['2027-02-30', '31/03/2027', '2027-3-1', '0027-03-01', ''])(
    'refuse "%s", and name the key',
    (closing) => {
      expect(() => parseCaseFile(twoPartners({ dates: { closing } }))).toThrow(/closing.*like 2027-03-31/);
      expect(() => compileCase(twoPartners({ dates: { closing } }))).toThrow(/closing.*like 2027-03-31/);
    },
  );

  it('leave no gap in which the firm’s profit is nobody’s', async () => {
    const dates = { valuation: '2027-01-31', dissolution: '2027-01-31', closing: '2027-03-31' };
    const dissolved = provisionsIn(await drafted(twoPartners({ dates })));
    expect(dissolved['parties/trading'].text).toContain('after January 31, 2027, until Closing');
    // Nor is a bill of that time shared a second time, as a debt that came to light.
    expect(dissolved['later/trading'].text).toMatch(/does not cover .* after January 31, 2027/);
    const defaults = { occasion: 'retirement', leaver: 'ana' };
    const retired = Object.keys(provisionsIn(await drafted(twoPartners({ dates, defaults }))));
    expect(retired.filter((id) => /^parties\/(trading|carrying-on)/.test(id))).toEqual([
      'parties/carrying-on',
    ]);
  });

  it('get a caution when closing comes first', async () => {
    const dates = { dissolution: '2027-04-01', valuation: '2027-03-31', closing: '2027-03-31' };
    expect((await drafted(twoPartners({ dates }))).cautions).toEqual([
      'The date of dissolution is after the date of closing.',
    ]);
  });
});

describe('blanks', () => {
  it('each lead to a key that fills them, and filling them changes no figure', () => {
    const property = fc.property(dividedCases, ({ file, firm, result }) => {
      const { blanks, document } = agreementOn(file, result);
      expect(JSON.stringify(document)).toContain('"blank"');
      const filled = filledIn(
        { ...file, version: 2 },
        blanks.map(({ path }) => path),
      );
      const finished = agreementOn(filled, result);
      expect(finished.blanks).toEqual([]);
      expect(JSON.stringify(provisionsIn(finished))).not.toMatch(/[{[][a-z]/);
      expect(JSON.stringify(finished.document.schedules)).not.toContain('[creditor]');
      expect(termsDigest(compileCase(filled))).toBe(termsDigest(firm));
      expect(explain(compileCase(filled), result, JOINT).accounts).toEqual(
        explain(firm, result, JOINT).accounts,
      );
    });
    fc.assert(property, { numRuns: 150 });
  });

  it('do not turn an accepted difference into a claim when they raise a case’s version', async () => {
    const parties = [
      { id: 'ana', name: 'Ana' },
      { id: 'ben', name: 'Ben', maxPayment: '100' },
    ];
    const file = caseFile({ payments: true, parties, items: [VAN] });
    const raised = withVersionNeeded({ ...file, firm: { name: 'Example & Co' } });
    expect(raised.version).toBe(2);
    expect(titlesIn(await drafted(file))).toContain('Differences from the Dues');
    expect(titlesIn(await drafted(raised))).toEqual(titlesIn(await drafted(file)));
  });

  it('stand for text that is only spaces, and for a name of one word', async () => {
    const parties = [
      { id: 'ana', name: 'Ana', address: ' \n ' },
      { id: 'ben', name: 'Ben Example', address: '1 Example Street,\nExampleton' },
    ];
    expect(provisionsIn(await drafted(twoPartners({ parties })))['parties/who'].points).toEqual([
      '[full name of Ana] (“Ana”), of [address of Ana].',
      'Ben Example, of 1 Example Street, Exampleton.',
    ]);
  });
});

describe('the mediator’s wording', () => {
  const worded = (agreement, keys) => drafted(onInstalments({ agreement, ...keys }));

  it('keeps the draft mark until it is lifted, and the warning after', async () => {
    const [draft, final] = await Promise.all([{}, { final: true }].map((agreement) => worded(agreement)));
    expect([draft.document.marking, final.document.marking]).toEqual(['Draft, subject to contract', null]);
    for (const { document } of [draft, final])
      expect(document.notice).toMatch(/lawyers.*not legal or tax advice/);
  });

  it('takes fields and references, and keeps a provision’s list', async () => {
    const reworded = {
      'payments/instalments': 'In {Instalments}, every {instalment period}; see {clause: Release}:',
    };
    const agreement = await worded({ reworded });
    expect(provisionsIn(agreement)['payments/instalments']).toMatchObject({
      text: 'In 3 instalments, every 1 month; see clause 7:',
      points: ['Ben pays Ana $3,000.00, and $30.00 of interest.'],
    });
    expect(agreement.cautions).toEqual([]);
  });

  it('renumbers around an added clause, which others can refer to', async () => {
    const added = [
      {
        id: 'release',
        title: 'Goodwill',
        text: 'Nobody solicits.\n\nSee {clause: goodwill} and {clause: release}.',
      },
    ];
    const provisions = provisionsIn(await worded({ added }));
    expect(provisions['added-1/3']).toMatchObject({ number: '7.2', text: 'See clause 7 and clause 8.' });
  });

  it('marks an unknown field, and a reference to what is switched off, as blanks', async () => {
    const added = [
      { id: 'a', title: 'More', text: '{Valuer’s name} and {constructor}, under {clause: release}.' },
    ];
    const { blanks } = await worded({ added, off: ['release'] });
    expect(blanks.filter(({ path }) => path === null).map(({ label }) => label)).toEqual([
      'Valuer’s name',
      'constructor',
      'clause “release”, which is not in this draft',
    ]);
  });

  it('takes with it the tasks and blanks of what is left out', async () => {
    const agreement = await worded({ off: ['records'], reworded: { 'payments/security': ' ' } });
    expect(JSON.stringify([agreement.blanks, tablesIn(agreement, 'Closing checklist')])).not.toMatch(
      /records|security/,
    );
    expect(agreement.outline.find(({ id }) => id === 'records').isOn).toBe(false);
  });

  it('gets a caution where it drops a sum or a fact, or types one in', async () => {
    const reworded = { 'payments/interest': 'Interest is 4%.', 'payments/at-closing': '' };
    expect((await worded({ reworded, off: ['transfers', 'general'] })).cautions).toEqual([
      'The clause “Transfers” is left out, but the settlement rests on it.',
      'A list that the settlement rests on is left out of the clause “Payments”.',
      'Your wording of clause 3.2 leaves out {interest rate}.',
      'Clause 3.2 has a figure or a date typed into it, which will not follow a change in the case.',
    ]);
  });

  it('never reads braces in a fact', async () => {
    const provisions = provisionsIn(await worded({}, { firm: { name: '{closing date} & Co' } }));
    expect(provisions['parties/firm'].text).toContain('as {closing date} & Co,');
  });
});
