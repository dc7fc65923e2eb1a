import stringWidth from 'string-width';
import { describe, expect, it } from 'vitest';
import { renderText } from '../../src-core/document/terminal.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { compare } from '../../src-core/items/explain/compare.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { caseFile } from '../support/cases.ts';
import { documentOf, ENGLISH, JOINT, MEDIATOR, party, resultOf } from './support.ts';

const item = (name, value, keys) => ({ id: name.toLowerCase(), name, value, ...keys });
const firmOf = (items, keys) => compileCase(caseFile({ items, ...keys }));
const told = (firm, lots, audience, claims) => explain(firm, resultOf(firm, lots, claims), audience, ENGLISH);

describe('a pair’s sentence', () => {
  it('gives the envy, the edit that ends it, and what is left', () => {
    const firm = firmOf([item('Van', '900', { values: { ben: '1000' } }), item('Saw', '200')]);
    const lots = { ana: [['van']], ben: [['saw']] };
    expect(told(firm, lots, party('ben')).envy[0].sentence).toBe(
      'By your figures, Ana’s lot is worth $800.00 more than yours. ' +
        'Set aside “Van” ($1,000.00) from Ana’s lot, and yours is worth $200.00 more.',
    );
    const { envy, equity } = told(firm, lots, MEDIATOR);
    expect(envy[0].sentence).toBe('By Ana’s figures, Ana’s lot is worth $700.00 more than Ben’s.');
    expect(equity[1].sentence).toMatch(
      /^Each by their own figures, Ana’s lot is worth \$700.00 more than Ben’s. Set aside “Van” \(\$900.00\)/,
    );
  });

  it('takes off capital, scales by shares, and shows the sum', () => {
    const parties = [
      { id: 'ana', name: 'Ana', share: '3', capital: '100' },
      { id: 'ben', name: 'Ben' },
    ];
    const firm = firmOf([item('Van', '1000'), item('Saw', '500')], { parties });
    expect(told(firm, { ana: [['van']], ben: [['saw']] }, party('ana')).envy[0]).toMatchObject({
      amount: 30_000,
      sentence:
        'At the agreed values and after capital, your lot comes to $900.00 and Ben’s, scaled to your share, to $1,500.00. ' +
        'Counted as twice the payment that would level them, the gap is $300.00. ' +
        'Set aside “Saw” ($500.00) from Ben’s lot, and yours is ahead, at $900.00 against $0.00.',
      working: '2 × (3 × $500.00 − 1 × $900.00) ÷ (3 + 1) = $300.00',
    });
  });

  it('counts a group’s rule in an edit', () => {
    const groups = [{ id: 'g', name: 'Brand', rule: 'together', items: ['name', 'site'], amount: '50' }];
    const firm = firmOf([item('Name', '30'), item('Site', '10'), item('Van', '35')], { groups });
    expect(told(firm, { ana: [['name', 'site']], ben: [['van']] }, JOINT).envy[1].sentence).toContain(
      'Set aside “Site” ($60.00 with its group’s rule) from Ana’s lot, and Ben’s is worth $5.00 more.',
    );
  });

  it('says why a cent that cannot be split is no envy', () => {
    const firm = firmOf([item('Bank', '0.03', { type: 'cash' })]);
    expect(told(firm, { ana: [[], '0.02'], ben: [[], '0.01'] }, JOINT).envy[1]).toMatchObject({
      amount: 0,
      sentence: expect.stringContaining(
        '$0.01 more than Ben’s, which is level but for the rounding of cash.',
      ),
    });
  });
});

describe('the verdict', () => {
  const ids = ['a', 'b', 'c', 'd'];
  const firm = firmOf(ids.map((id) => item(id, '10')));
  const verdict = (anas, claims) =>
    told(firm, { ana: [ids.slice(0, anas)], ben: [ids.slice(anas)] }, JOINT, claims).verdict;

  it('names the property that holds, and judges it against the goal', () => {
    expect(verdict(2)).toMatchObject({ outcome: 'exact', headline: { term: 'Envy-free' }, shortfall: null });
    expect(verdict(3)).toMatchObject({
      outcome: 'within',
      headline: { term: 'Envy-free up to two edits, which is within EFE3' },
    });
    expect(verdict(3, { goal: 'efficient' })).toMatchObject({
      outcome: 'short',
      shortfall: expect.stringContaining('EF1'),
    });
    expect(verdict(4, { goal: 'equitable' })).toMatchObject({
      outcome: 'short',
      headline: { term: expect.stringContaining('not EQE3') },
    });
  });

  it('says how the search ended', () => {
    expect(verdict(2, { proven: true }).quality).toMatch(/^Proven best/);
    expect(verdict(2, { cutShort: 'stopped' }).quality).toContain('before the search was stopped');
    expect(verdict(2, { cutShort: 'time-limit' }).quality).toContain('in the time allowed');
  });

  it('believes no claim of a result that was made for another division', () => {
    const fair = resultOf(
      firm,
      { ana: [['a', 'b']], ben: [['c', 'd']] },
      { proven: true, noneBetterForAll: 'proven' },
    );
    const parties = fair.parties.map((lot, index) => ({ ...lot, items: index === 0 ? ids : [] }));
    expect(explain(firm, { ...fair, parties }, MEDIATOR)).toMatchObject({
      verdict: { outcome: 'short', proven: false },
      advice: { largestEnvy: 4000, noneBetter: null },
    });
  });
});

describe('advice', () => {
  const shops = (salePrice, keys) =>
    firmOf([item('North', '1100', { salePrice, ...keys }), item('South', '1000', { salePrice })]);
  const oneEach = { ana: [['north']], ben: [['south']] };
  const selling = (firm, cash, other = oneEach) =>
    told(firm, { ana: [[], cash], ben: [[], cash] }, MEDIATOR, {
      sold: ['north', 'south'],
      betterForAll: resultOf(firm, other),
    });

  it('recommends a division that is better for all only if everyone gains more than the envy it leaves', () => {
    const { recommended, sentence, comparison } = selling(shops('899'), '899').advice.betterForAll;
    expect(recommended).toBe(true);
    expect(sentence).toContain(
      'Every partner gains at least $101.00, and the largest envy it leaves is $100.00.',
    );
    expect(comparison.parties.map((change) => change.ownGain)).toEqual([20_100, 10_100]);
    expect(selling(shops('900'), '900').advice.betterForAll.recommended).toBe(false);
  });

  it('drops an alternative under which somebody loses', () => {
    expect(selling(shops('1001'), '1001').advice.betterForAll).toBeNull();
  });

  it('words bounds, rounding against itself', () => {
    expect(
      told(shops(), oneEach, MEDIATOR, { bound: { envy: '40', total: '2102.11' } }).advice.bounds,
    ).toEqual([
      'No division within this guarantee brings the largest envy below $40.00.',
      'No division within this guarantee with as little envy is worth more than $2.11 (0.11%) above this one.',
    ]);
    expect(told(shops(), oneEach, MEDIATOR, { bound: { envy: '101', total: '2099' } }).advice.bounds).toEqual(
      [],
    );
  });

  it('words remedies', () => {
    const remedies = [
      { change: { kind: 'raise-limits', payers: [{ party: 'ana', amount: '50' }] }, largest: '0' },
      { change: { kind: 'lift-lock', item: 'north' }, largest: '25' },
      { change: { kind: 'lift-lock', item: 'gone' }, largest: '0' },
    ].map((remedy) => ({ ...remedy, meetsRequirement: true }));
    expect(
      told(shops(), oneEach, MEDIATOR, { remedies }).advice.remedies.map((each) => each.sentence),
    ).toEqual([
      'Raising Ana’s payment limit by $50.00 would end all envy.',
      'Lifting the lock on “North” would cut the largest envy from $100.00 to $25.00.',
    ]);
  });

  it('compares two divisions without showing another party’s own gain', () => {
    const firm = shops('800', { values: { ana: '1500' } });
    const before = told(firm, oneEach, party('ben'));
    const after = told(firm, { ana: [[], '800'], ben: [['north']] }, party('ben'), { sold: ['south'] });
    const { moves, parties } = compare(before, after);
    expect(moves.map((move) => move.sentence)).toEqual([
      '“North” moves from Ana to Ben.',
      '“South” is sold instead of going to Ben.',
    ]);
    expect(parties).toMatchObject([
      { cash: 80_000, agreedGain: -30_000, ownGain: null },
      { cash: 0, agreedGain: 10_000, ownGain: 10_000 },
    ]);
  });
});

describe('the report’s claims', () => {
  const textOf = (...words) => renderText(documentOf(told(...words)), 1000, stringWidth);
  const partners = (ana, ben) => ({
    parties: [
      { id: 'ana', name: 'Ana', ...ana },
      { id: 'ben', name: 'Ben', ...ben },
    ],
  });
  const LOTS = { ana: [['van']], ben: [['saw']] };

  it.each([
    ['', '100', partners({ capital: '5' }, { capital: '5' })],
    [', allowing for shares', '200', partners({ share: '2' })],
    [', allowing for capital', '200', partners({ capital: '100' })],
    [', allowing for shares and capital', '150', partners({ share: '2', capital: '50' }, { capital: '50' })],
  ])('say that nobody prefers another lot%s', (allowance, van, keys) => {
    const withSaw = (saw) => textOf(firmOf([item('Van', van), saw], keys), LOTS, party('ben'));
    const text = withSaw(item('Saw', '100'));
    expect(text).toContain(`Nobody would rather have another partner’s lot${allowance}. (Envy-free)`);
    expect(text).toContain(`Everyone ends equally well off${allowance}.`);
    expect(withSaw({ ...item('Saw', '100'), values: { ben: '100' } })).toContain(
      `No other lot would serve you better${allowance}.`,
    );
  });

  it('compare nothing for a sole partner', () => {
    const firm = firmOf([item('Van', '1')], { parties: [{ id: 'ana', name: 'Ana' }] });
    expect(textOf(firm, { ana: [['van']] }, party('ana'))).not.toMatch(
      /another partner|How the lots compare/,
    );
  });

  it('tell insolvency from overdrawn capital', () => {
    const firm = firmOf(
      [item('Van', '500'), item('Saw', '800', { type: 'liability' })],
      partners({ capital: '-900' }),
    );
    const text = textOf(firm, LOTS, JOINT);
    expect(text).toContain('the firm owes $300.00 more than it owns');
    expect(text).toMatch(/Overdrawn capital, net +\$900\.00\n.*\nGain on winding up +\$600\.00/);
    expect(text).not.toMatch(/share a loss|Partners’ capital/);
  });

  it('account on the first page for lots that do not add up to the net value', () => {
    const text = textOf(firmOf([item('Van', '500', { cost: '40' }), item('Saw', '100')]), LOTS, JOINT);
    expect(text).toMatch(/worth \$600\.00 net, before costs of taking items \(-\$40\.00\)\..*Who pays whom/s);
  });

  it('point from the first page to a remedy that would crowd it', () => {
    const firm = firmOf(
      [item('Van', '500'), item('Saw', '100')],
      partners({ name: 'Ana '.repeat(50).trim() }),
    );
    const change = { kind: 'allow-payments', payers: [{ party: 'ana', amount: '200' }] };
    const text = textOf(firm, LOTS, MEDIATOR, {
      remedies: [{ change, largest: '0', meetsRequirement: true }],
    });
    expect(text).toMatch(/A change of terms would help.*Who receives what.*would end all envy/s);
  });

  it('bear one mark of the division for every audience, and another once an item or a cent moves', () => {
    const firm = firmOf([item('Van', '500', { values: { ana: '600' } }), item('Saw', '100')], {
      payments: true,
    });
    const footer = (lots, audience = JOINT) => documentOf(told(firm, lots, audience)).footer;
    expect([footer(LOTS, MEDIATOR), footer(LOTS, party('ben'))]).toEqual([footer(LOTS), footer(LOTS)]);
    const others = [
      { ana: [['saw']], ben: [['van']] },
      { ana: [['van'], '-0.01'], ben: [['saw'], '0.01'] },
    ];
    expect(new Set([LOTS, ...others].map((lots) => footer(lots))).size).toBe(3);
  });

  it('draw no empty chart when capital accounts take up the whole net value', () => {
    const charts = (capital) => {
      const firm = firmOf(
        [item('Van', '500'), item('Saw', '100')],
        partners({ capital: '500' }, { capital }),
      );
      return documentOf(told(firm, LOTS, MEDIATOR)).blocks.filter(({ kind }) => kind === 'bars').length;
    };
    expect([charts('90'), charts('100')]).toEqual([2, 1]);
  });

  it('give a long lot the room on the first page that a short one leaves', () => {
    const items = Array.from({ length: 20 }, (_, at) => item(`Delivery van no. ${at}`, '10'));
    const lots = { ana: [items.map(({ id }) => id)], ben: [[]] };
    expect(textOf(firmOf(items), lots, JOINT)).not.toMatch(/and \d+ more/);
  });

  it('warn on the first page of a debt that counts as a gain, whoever can see its figure', () => {
    const warned = (value, values) => {
      const firm = firmOf([item('Rent', value, { type: 'liability', values })]);
      return [JOINT, party('ana'), party('ben'), MEDIATOR].map((audience) =>
        /minus sign.*gain\sto\stake\s“Rent”.*(Who receives|Is it your due)/s.test(
          textOf(firm, { ana: [['rent']], ben: [[]] }, audience).replace(/\s*┃/g, ''),
        ),
      );
    };
    expect(warned('-180')).toEqual([true, true, true, true]);
    expect(warned('180', { ben: '-170' })).toEqual([false, false, true, true]);
    expect(warned('180', { ben: '0' })).toEqual([false, false, false, false]);
  });

  it('state the terms within which a division is best, and on the first page that an item has a lien', () => {
    const items = [
      item('Van', '500', { lockedTo: 'ana', lien: '90' }),
      item('Saw', '50', { notFor: ['ana'] }),
    ];
    const text = textOf(firmOf(items), { ana: [['van']], ben: [['saw']] }, JOINT, { proven: true });
    expect(text).toMatch(/Van \(with its lien\).*Each partner’s lot.*Proven best under the case’s terms/s);
    expect(text).toContain('Ana must take “Van”.\nAna may not take “Saw”.\nNobody pays out of pocket.');
  });

  it('say on the first page that creditors are not bound, where there are debts', () => {
    const firstPage = (keys, audience) =>
      textOf(firmOf([item('Van', '500', keys)]), { ana: [['van']], ben: [[]] }, audience).split(
        /^(Each partner’s lot|Private: )/m,
      )[0];
    for (const audience of [JOINT, party('ben')]) {
      expect(firstPage({ lien: '90' }, audience)).toMatch(/release/);
      expect(firstPage({}, audience)).not.toMatch(/release/);
    }
  });

  it('give the note on creditors once after the first page, to every audience', () => {
    const firm = firmOf([item('Van', '500', { lien: '90' })]);
    for (const audience of [JOINT, party('ana'), MEDIATOR]) {
      const { blocks } = documentOf(told(firm, { ana: [['van']], ben: [[]] }, audience));
      const later = blocks.slice(blocks.findIndex(({ kind }) => kind === 'page-break'));
      expect(JSON.stringify(later).match(/does not release/g)).toHaveLength(1);
    }
  });

  it('speak of no gap between partners where there is one partner', () => {
    const parties = [{ id: 'ana', name: 'Ana' }];
    const firm = firmOf([item('Van', '500', { values: { ana: '600' } })], { parties });
    expect(told(firm, { ana: [['van']] }, JOINT).verdict.equity.sentence).toMatch(/^With one partner/);
  });

  it('tell namesakes apart', () => {
    const firm = firmOf([item('Van', '500')], { ...partners({}, { name: 'Ana' }), payments: true });
    const lots = { ana: [['van'], '-250'], ben: [[], '250'] };
    expect(textOf(firm, lots, JOINT)).toContain('Ana (1) pays Ana (2) $250.00.');
  });

  it('call a division the best found only after a search for the best', () => {
    const firm = firmOf([item('Van', '500'), item('Saw', '100')]);
    expect(textOf(firm, LOTS, JOINT)).not.toContain('best division found');
    expect(textOf(firm, LOTS, JOINT, { cutShort: 'time-limit' })).toContain('best division found');
  });
});
