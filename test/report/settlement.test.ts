import fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, it } from 'vitest';
import { renderText } from '../../src-core/document/terminal.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { compare } from '../../src-core/items/explain/compare.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { paymentsInBrief } from '../../src-core/items/explain/payments.ts';
import { disclosureWarnings } from '../../src-core/items/report/disclosure.ts';
import { caseFile, faultyCase, settlement } from '../support/cases.ts';
import {
  audiencesOf,
  dividedCases,
  documentOf,
  ENGLISH,
  JOINT,
  MEDIATOR,
  party,
  resultOf,
  solved,
} from './support.ts';

function byHand(keys, lots, claims = {}, audience = JOINT) {
  const firm = compileCase(caseFile({ version: 2, payments: true, ...keys }));
  return explain(
    firm,
    resultOf(firm, lots, { goal: 'entitled', method: 'manual', ...claims }),
    audience,
    ENGLISH,
  );
}

const textOf = (explanation) => renderText(documentOf(explanation), 1000, stringWidth);
const firstPageOf = (explanation) => textOf(explanation).split(/^(Each partner’s lot|Private: )/m)[0];
const item = (name, value, keys) => ({ id: name.toLowerCase(), name, value, ...keys });
const partners = (ana, ben) => [
  { id: 'ana', name: 'Ana', ...ana },
  { id: 'ben', name: 'Ben', ...ben },
];

describe('the verdict on money', () => {
  it.each([
    ['creditors-first', 'good', 'Everyone gets their due, and all creditors are paid.'],
    ['retirement', 'good', 'Everyone gets their due, partly in instalments.'],
    ['low-figure', 'caution', 'Everyone gets their due.'],
    [
      'cannot-pay-by-capital',
      'alert',
      'Ana is $6,000.00 and Ben is $2,000.00 short of their due, because Cai is insolvent.',
    ],
    [
      'no-needless-sale',
      'alert',
      expect.stringMatching(/is \$50\.00 short of their due, because nobody is to pay out of pocket/),
    ],
  ])('leads %s', async (name, tone, lead) => {
    expect((await solved(settlement(name))).verdict).toMatchObject({ tone, lead });
  });

  it('is never good over a shortfall, and calls creditors paid only when no debt is left with anybody', () => {
    fc.assert(
      fc.property(dividedCases, ({ firm, result }) => {
        const { verdict, lots, shared } = explain(firm, result, JOINT, ENGLISH);
        const isShort = lots.some(({ difference }) => difference < -1);
        expect(verdict.lead.includes('short of their due')).toBe(isShort);
        if (isShort) expect(verdict.tone).toBe('alert');
        const kept = [...lots.flatMap(({ items }) => items), ...shared.flatMap(({ lines }) => lines)];
        const isOwed = kept.some(({ type, value, lien }) => (type === 'liability' ? lien - value : lien) > 0);
        const words = [verdict.lead, ...verdict.notes].join(' ');
        if (isOwed)
          expect([/all creditors are paid/i.test(words), words.includes('Not paid at closing')]).toEqual([
            false,
            true,
          ]);
      }),
      { numRuns: 300 },
    );
  });

  it('does not call the creditors paid while a claim valued at nothing stays open', async () => {
    const items = [
      item('Bank', '900', { type: 'cash' }),
      item('Tax', '100', { type: 'liability', payOff: 'must' }),
      item('Lawsuit', '0', {
        type: 'liability',
        sharedBy: ['ana', 'ben'],
        range: { low: '0', high: '5000' },
      }),
    ];
    const { verdict } = await solved(caseFile({ version: 2, goal: 'entitled', items }));
    expect([verdict.lead, verdict.notes[0]]).toEqual([
      'Everyone gets their due.',
      'Creditors are paid $100.00. Not paid at closing: debts valued at nothing that are kept together.',
    ]);
  });

  it('does not blame own figures for a shortfall that a limit causes', async () => {
    const items = [item('Shop', '1000', { lockedTo: 'ana' }), item('Mop', '10', { values: { ben: '10' } })];
    const { verdict } = await solved(
      caseFile({ payments: true, parties: partners({ maxPayment: '100' }), items }),
    );
    expect(verdict.lead).toBe(
      'Ben is $395.00 short of their due, because Ana receives more than the accounts give them, under a goal that goes by own figures.',
    );
  });

  it('rules out no EFE3 division where the cash follows capital and the proof went by shares', async () => {
    const parties = [
      ...partners({ capital: '2500' }, { capital: '314' }),
      { id: 'cai', name: 'Cai', capital: '-263', insolvent: true },
    ];
    const keys = {
      version: 2,
      goal: 'entitled',
      payments: true,
      parties,
      items: [item('Bank', '1916', { type: 'cash' })],
    };
    const byCapital = await solved(caseFile({ ...keys, deficiency: 'capital' }));
    expect(byCapital.lots.map(({ cash }) => cash)).toEqual([186_664, 4936, 0]);
    expect(byCapital.verdict.shortfall).toBe('This goal puts the dues before envy.');
    expect(byCapital.verdict.quality).toMatch(
      /: with any shortfall counted as borne by shares, .* no EFE3 division that/,
    );
    const byShares = await solved(caseFile(keys));
    expect(byShares.verdict.shortfall).toContain('no division that does as well by them ends it');
  });

  it('does not say of advice that leaves somebody short that it meets the goal of the dues', () => {
    const names = ['Van', 'Saw', 'Mop', 'Desk', 'Lamp'];
    const items = names.map((name) => item(name, '100', { lockedTo: 'ana' }));
    const change = { kind: 'lift-lock', item: 'van' };
    const remedies = [{ change, largest: '300', meetsRequirement: true, proven: true, short: '250' }];
    const lots = { ana: [items.map(({ id }) => id)], ben: [[]] };
    const { advice } = byHand({ items }, lots, { remedies }, MEDIATOR);
    expect(advice.remedies[0].sentence).toMatch(
      /would bring all envy within three items \(EFE3\) and cut .* still be \$250/,
    );
  });

  it('is refused for a firm whose parties are all insolvent, with advice that can be followed', () => {
    const items = [
      item('Bank', '250', { type: 'cash' }),
      item('Tax', '400', { type: 'liability', payOff: 'must' }),
    ];
    const compiled = (ben) => () =>
      compileCase(
        caseFile({ version: 2, payments: true, parties: partners({ insolvent: true }, ben), items }),
      );
    expect(compiled({ insolvent: true })).toThrow(/150\.00 more.*at what its creditor will be paid/);
    expect(compiled({ maxPayment: '0' })).toThrow(/150\.00 more.*let a party take a debt over/);
  });

  it('names who cannot pay but not their limit, and keeps the rest as a claim', async () => {
    const explanation = await solved({ ...settlement('retirement'), instalments: undefined });
    expect(explanation.verdict.lead).toBe(
      'Ana is $347,200.00 short of their due, because Ben and Cai cannot pay more at closing.',
    );
    expect(explanation.claims.map(({ sentence }) => sentence)).toEqual([
      'Ben still owes Ana $178,866.66.',
      'Cai still owes Ana $168,333.34.',
    ]);
    expect([...explanation.verdict.notes, ...explanation.terms].join()).not.toMatch(/40,000|25,000/);
  });

  it('makes no claim of cash that was set by hand, and has the signers accept it', () => {
    const explanation = byHand(
      { items: [item('Van', '1000')] },
      { ana: [['van'], '-400'], ben: [[], '400'] },
    );
    expect(explanation.claims).toEqual([]);
    expect(explanation.verdict).toMatchObject({
      lead: 'Ben is $100.00 short of their due, because Ana receives more than the accounts give them.',
      offersEntitled: false,
      quality: expect.stringContaining('set by hand'),
    });
    expect(textOf(explanation)).toMatch(/Difference to be accepted +\$100\.00 +-\$100\.00/);
    expect(JSON.stringify(documentOf(explanation))).toContain('asks the partners to accept the differences');
  });

  it('takes a cent of rounding for no shortfall, and two for one', () => {
    const tone = (cash) =>
      byHand({ items: [item('Van', '10')] }, { ana: [['van'], `-${cash}`], ben: [[], cash] }).verdict.tone;
    expect([tone('4.99'), tone('4.98')]).toEqual(['good', 'alert']);
  });

  it('says which item keeps the dues from being stated', () => {
    const items = [item('Van', undefined, { values: { ana: '7', ben: '9' } })];
    const lots = { ana: [['van'], '-4'], ben: [[], '4'] };
    expect(byHand({ items }, lots)).toMatchObject({
      accounts: null,
      verdict: { tone: 'alert', lead: 'Nobody’s due can be stated, because “Van” has no agreed value.' },
    });
    const { verdict } = byHand({ items }, lots, { goal: 'envy-free' });
    expect(verdict.lead).toBe(verdict.headline.sentence);
    expect(verdict.lead).toContain('own figures');
  });

  it('says that a proof ranked divisions by shares, where capital bears the deficiency', async () => {
    expect((await solved(settlement('cannot-pay-by-capital'))).verdict.quality).toContain('borne by shares');
    expect((await solved(settlement('cannot-pay'))).verdict.quality).not.toContain('borne by shares');
  });
});

describe('under an older goal, the report tells every audience', () => {
  it('that another division is better for all', async () => {
    const file = faultyCase('needless-sale');
    for (const audience of audiencesOf(file)) {
      const explanation = await solved(file, audience);
      expect(explanation.verdict).toMatchObject({ isOutdone: true, tone: 'caution' });
      expect(firstPageOf(explanation)).toContain('another division is better for all');
      expect(firstPageOf(explanation)).toMatch(/loss of \$59,999\.00 on sales|on sales \(-\$59,999\.00\)/);
      expect(textOf(explanation)).toContain('best for this goal only');
    }
  });

  it('that a partner is left with nothing but a payment', async () => {
    const file = faultyCase('below-own');
    for (const audience of audiencesOf(file)) {
      const explanation = await solved(file, audience);
      expect(explanation.verdict).toMatchObject({ offersEntitled: true, tone: 'alert' });
      const text = (audience.kind === 'party' ? textOf : firstPageOf)(explanation);
      expect(text).toContain('is left with nothing, and has $13,500.00 to pay.');
      expect(text.includes('The goal “Entitled” would')).toBe(audience === MEDIATOR);
    }
  });
});

describe('the accounts', () => {
  it('share the loss on a sale, and show a loan apart', async () => {
    const { accounts } = await solved(settlement('creditors-first'));
    expect(accounts.windingUp.map(({ label, amount }) => [label, amount / 100])).toEqual([
      ['Net value', 99_000],
      ['Loss on sales', -10_000],
      ['Partners’ loans', -6000],
      ['Partners’ capital', -55_000],
    ]);
    expect(accounts.partners).toMatchObject([
      {
        capital: 4_000_000,
        shareOfGain: 1_680_000,
        loan: 600_000,
        due: 6_280_000,
        cashAtClosing: -6_280_000,
      },
      { capital: 1_500_000, shareOfGain: 1_120_000, assetsTaken: -1_200_000, cashAtClosing: -1_420_000 },
    ]);
  });

  it('list creditors first, then what is paid into the firm', () => {
    const items = [item('Tax', '300', { type: 'liability', payOff: 'must' })];
    const explanation = byHand({ items }, { ana: [[], '-150'], ben: [[], '-150'] }, { paid: ['tax'] });
    expect(paymentsInBrief(explanation)).toEqual([
      'Creditors are paid first: $300.00 for “Tax”.',
      'Ana pays $150.00 into the firm’s cash.',
      'Ben pays $150.00 into the firm’s cash.',
    ]);
    expect(textOf(explanation)).toMatch(/for the partners to pay in +-\$300\.00/);
  });

  it('date each instalment, with its interest', async () => {
    const explanation = await solved(settlement('retirement'), party('ana'));
    expect(explanation.lots[0]).toMatchObject({
      cash: 41_220_000,
      deferred: 34_720_000,
      interest: 4_166_400,
    });
    expect(textOf(explanation)).toMatch(/All payers together.*\$20,832\.00.*\$13,888\.00.*\$6,944\.00/s);
    expect(firstPageOf(explanation)).toMatch(
      /\$430,200\.00 net.*is your due\..*\$412,200\.00 +\$41,664\.00/s,
    );
  });
});

describe('a disputed value', () => {
  const across = (low, working, high) => ({ low: low * 100, working: working * 100, high: high * 100 });

  it('moves a payment', async () => {
    const [{ parties }] = (await solved(settlement('disputed-field'))).disputes;
    expect(parties[1]).toMatchObject({ cash: across(-350_000, -220_000, -90_000), stake: null });
  });

  it('moves the stakes of those who keep it together, and no payment', async () => {
    const [{ parties, sentence }] = (await solved(settlement('open-claim'))).disputes;
    expect(parties[1]).toMatchObject({
      cash: across(70_000, 70_000, 70_000),
      stake: across(0, -21_000, -52_500),
    });
    expect(sentence).toMatch(/At \$150,000\.00, Ana bears \$60,000\.00.*No payment changes\./);
  });
});

describe('the terms', () => {
  const file = { ...settlement('retirement'), deficiency: 'capital' };
  file.parties[1].maxDeferred = '654321';

  it('are all put in words, and the limits only for those who may know them', async () => {
    const told = async (audience) => (await solved(file, audience)).terms.join('\n');
    const joint = await told(JOINT);
    expect(joint).toMatch(
      /Ben and Cai keep “Office”.*together.*“Office mortgage” goes with “Office”.*owes Ana a loan of \$80,000\.00/s,
    );
    expect(joint).toMatch(
      /Garner v Murray.*3 equal instalments, one every 12 months, with simple interest at 6%/s,
    );
    const limit = 'Ben is to pay at most $40,000.00 at closing, and at most $654,321.00 in instalments.';
    const texts = [joint, await told(party('cai')), await told(party('ben')), await told(MEDIATOR)];
    expect(texts.map((text) => text.includes(limit))).toEqual([false, false, true, true]);
    expect(texts[0] + texts[1]).not.toMatch(/654|40,000/);
  });

  it('say that an insolvent party keeps a part of a shared debt', () => {
    const told = (sharedBy) => {
      const keys = {
        parties: partners({ insolvent: true }),
        items: [item('Lease', '100', { type: 'liability', sharedBy })],
      };
      return byHand(keys, { ana: [[]], ben: [[]] }).terms.join(' ');
    };
    expect(told(['ana', 'ben'])).toContain('They still bear their part of the debts that are kept together.');
    expect(told(['ben'])).not.toContain('still bear');
  });

  it('name a fixed sale and a paying-off as such', async () => {
    expect((await solved(settlement('creditors-first'))).terms.slice(0, 2)).toEqual([
      '“Workshop” must be sold.',
      '“Suppliers” and “Costs of winding up” must be paid off.',
    ]);
  });

  it('show in a payment at closing, of which the mediator is warned', async () => {
    expect(disclosureWarnings(compileCase(file), await solved(file, party('ben')))).toEqual([
      'Cai pays in instalments, so their payment at closing shows their limit.',
    ]);
  });
});

it('refuses interest that could pass what an amount can hold', () => {
  const compiled = (interest) => () =>
    compileCase(
      caseFile({
        version: 2,
        payments: true,
        instalments: { count: 120, everyMonths: 60, interest },
        items: [item('Mine', '9000000000000')],
      }),
    );
  expect(compiled('100')).toThrow('lower the rate or shorten the time');
  expect(compiled('0.5')).not.toThrow();
});

it('compares divisions by the items that move, without their followers', () => {
  const items = [
    item('Shop', '900', { salePrice: '900' }),
    item('Mortgage', '300', { type: 'liability', goesWith: 'shop' }),
    item('Tax', '100', { type: 'liability', payOff: 'may' }),
  ];
  const before = byHand({ items }, { ana: [['shop', 'mortgage', 'tax'], '-250'], ben: [[], '250'] });
  const after = byHand(
    { items },
    { ana: [[], '250'], ben: [[], '250'] },
    { sold: ['shop'], paid: ['mortgage', 'tax'] },
  );
  expect(compare(before, after).moves.map(({ sentence }) => sentence)).toEqual([
    '“Shop” is sold instead of going to Ana.',
    '“Tax” is paid off instead of going to Ana.',
  ]);
});

it('marks a division by its instalments, claims and keepers too, and alike for every audience', () => {
  const mark = (keys, audience) => {
    const terms = { items: [item('Van', '1000')], parties: partners({ maxPayment: '400' }), ...keys };
    const { footer } = documentOf(byHand(terms, { ana: [['van'], '-400'], ben: [[], '400'] }, {}, audience));
    return footer.split('Division')[1];
  };
  const deferring = (interest) => ({
    parties: partners({ maxPayment: '1' }),
    instalments: { count: 2, everyMonths: 6, interest },
  });
  const keeping = (sharedBy) => ({ items: [item('Van', '1000'), item('Name', '0', { sharedBy })] });
  const variants = [
    {},
    { parties: partners() },
    deferring('5'),
    deferring('6'),
    keeping(['ana']),
    keeping(['ben']),
  ];
  expect(new Set(variants.map((keys) => mark(keys))).size).toBe(variants.length);
  for (const keys of variants)
    expect([mark(keys, MEDIATOR), mark(keys, party('ben'))]).toEqual([mark(keys), mark(keys)]);
});
