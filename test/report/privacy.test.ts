import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../../src-core/basics/random.ts';
import { parseAudience } from '../../src-core/common/audience.ts';
import { limitsShownBy } from '../../src-core/items/accounts/limits-shown.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { csvRowsOf } from '../../src-core/items/report/csv-rows.ts';
import { disclosureWarnings } from '../../src-core/items/report/disclosure.ts';
import { caseFile } from '../support/cases.ts';
import { dividedCases, documentOf, ENGLISH, JOINT, MEDIATOR, party, resultFor, resultOf } from './support.ts';

/** Gives one party new figures, costs and a rule of their own, for some items and not for others. */
function withNewFigures(file, id, placed, seed) {
  const random = new Random(seed);
  const redraw = (figures, isNeeded) => ({
    ...Object.fromEntries(Object.entries(figures ?? {}).filter(([owner]) => owner !== id)),
    ...((isNeeded || random.next() < 0.5) && { [id]: String(random.below(9000)) }),
  });
  const items = file.items.map((item) =>
    item.type === 'cash'
      ? item
      : { ...item, values: redraw(item.values, item.id === placed), costs: redraw(item.costs) },
  );
  const rule = {
    id: 'own',
    name: `Rule ${seed}`,
    rule: 'overhead',
    items: [placed],
    parties: [id],
    amount: String(seed % 99),
  };
  return { ...file, items, groups: [...file.groups, ...(random.next() < 0.5 ? [rule] : [])] };
}

describe('with the division fixed, one party’s figures', () => {
  const changes = fc
    .tuple(
      dividedCases.filter(({ firm }) => firm.items.length > 0),
      fc.nat(),
      fc.nat(),
      fc.boolean(),
    )
    .map(
      ([
        {
          file,
          firm: { items },
          division,
          goal,
        },
        first,
        second,
        isSalted,
      ]) => {
        const { id } = file.parties[first % file.parties.length];
        const explainers = [first, second].map((seed) => {
          const firm = compileCase({
            ...withNewFigures(file, id, items[0].id, seed),
            ...(isSalted && { salt: 'a secret that is long enough' }),
          });
          const claims = {
            goal,
            bound: { total: String(seed) },
            remedies: [
              {
                change: { kind: 'lift-lock', item: items[0].id },
                largest: String(seed),
                meetsRequirement: true,
              },
            ],
          };
          return (audience) => explain(firm, resultFor(firm, division, claims), audience, ENGLISH);
        });
        return { id, others: file.parties.filter((each) => each.id !== id), explainers, isSalted };
      },
    );

  it('change nothing in the joint report or another party’s but the findings and the fingerprint', () => {
    fc.assert(
      fc.property(changes, ({ others, explainers, isSalted }) => {
        for (const audience of [JOINT, ...others.map(({ id }) => party(id))]) {
          const [before, after] = explainers.map((explainTo) => explainTo(audience));
          const masked = {
            ...after,
            verdict: before.verdict,
            ...(isSalted && { fingerprint: before.fingerprint }),
          };
          expect(masked).toEqual(before);
          expect(documentOf(masked)).toEqual(documentOf(before));
          expect(csvRowsOf(after)).toEqual(csvRowsOf(before));
          const { lead, notes, offersEntitled, ...findings } = after.verdict;
          expect(before.verdict).toMatchObject({ notes, offersEntitled, ...(after.accounts && { lead }) });
          expect(JSON.stringify(findings)).not.toMatch(/\$|Party \d|Item \d/);
        }
      }),
      { numRuns: 100 },
    );
  });

  it('do show in that party’s report and the mediator’s', () => {
    const samples = fc.sample(changes, 40);
    const differing = samples.filter(({ id, explainers }) =>
      [party(id), MEDIATOR].every((audience) => {
        const [before, after] = explainers.map((explainTo) => JSON.stringify(csvRowsOf(explainTo(audience))));
        return before !== after;
      }),
    );
    expect(differing.length).toBeGreaterThan(30);
  });
});

describe('with the division fixed, one party’s limits', () => {
  it('show in no other’s report, unless the mediator is warned', () => {
    const seen = { same: 0, warned: 0 };
    fc.assert(
      fc.property(dividedCases, fc.nat(), ({ file, firm, division, goal }, pick) => {
        const { id, name, maxPayment, maxDeferred } = file.parties[pick % file.parties.length];
        if (maxPayment === undefined) return;
        const raised = (limit) => limit && (Number(limit) + 777).toFixed(2);
        const limits = {
          maxPayment: raised(maxPayment),
          ...(maxDeferred && { maxDeferred: raised(maxDeferred) }),
        };
        const parties = file.parties.map((each) => (each.id === id ? { ...each, ...limits } : each));
        for (const audience of [
          JOINT,
          ...file.parties.filter((each) => each.id !== id).map((each) => party(each.id)),
        ]) {
          const [before, after] = [firm, compileCase({ ...file, parties })].map((each) =>
            explain(each, resultFor(each, division, { goal }), audience, ENGLISH),
          );
          const isWarned = disclosureWarnings(firm, before).some(
            (text) => text.includes(name) && text.includes('limit'),
          );
          if (!isWarned) expect(after).toEqual(before);
          seen[isWarned ? 'warned' : 'same']++;
        }
      }),
      { numRuns: 400 },
    );
    expect(Math.min(seen.same, seen.warned)).toBeGreaterThan(50);
  });
});

describe('a limit of nothing that a claim shows', () => {
  const shown = (keys, ana, goal) => {
    const parties = [
      { id: 'ana', name: 'Ana', maxPayment: '0', ...ana },
      { id: 'ben', name: 'Ben' },
    ];
    const items = [{ id: 'van', name: 'Van', value: '1000' }];
    const firm = compileCase(caseFile({ version: 2, payments: true, parties, items, ...keys }));
    const division = { holders: [0], cash: [0, 0] };
    return {
      limits: limitsShownBy(firm, division, goal).map(({ limit }) => limit),
      warnings: disclosureWarnings(firm, explain(firm, resultFor(firm, division, { goal }), JOINT)),
    };
  };
  const instalments = { count: 2, everyMonths: 6 };

  it.each(['entitled', 'envy-free'])('is warned of on the screen as for a report, under %s', (goal) => {
    expect(shown({ deficiency: 'capital' }, {}, goal)).toEqual({
      limits: ['maxPayment'],
      warnings: ['This paper says that Ana cannot pay more, which shows their payment limit.'],
    });
  });

  it('includes the limit on instalments, which an insolvent party does not have', () => {
    expect(shown({ instalments }, { maxDeferred: '0' }, 'entitled')).toEqual({
      limits: ['maxPayment', 'maxDeferred'],
      warnings: [expect.stringContaining('may defer nothing')],
    });
    expect(shown({ instalments }, { maxDeferred: '9', insolvent: true }, 'entitled').limits).toEqual([
      'maxPayment',
    ]);
  });
});

describe('what each audience sees', () => {
  const items = (van) => [
    { id: 'van', name: 'Van', value: '1000', ...van },
    { id: 'saw', name: 'Saw', value: '200' },
  ];
  const explained = (keys, audience, cash = ['0', '0'], claims = {}) => {
    const firm = compileCase(caseFile(keys));
    const explanation = explain(
      firm,
      resultOf(firm, { ana: [['van'], cash[0]], ben: [['saw'], cash[1]] }, claims),
      audience,
      ENGLISH,
    );
    return { ...explanation, warnings: disclosureWarnings(firm, explanation) };
  };
  const own = { items: items({ values: { ana: '1234' } }), payments: true };

  it('tells everyone everything where all values are agreed', () => {
    const joint = explained({ items: items() }, JOINT);
    expect(joint.envy.map((pair) => pair.amount)).toEqual([0, 80_000]);
    expect(joint.advice.largestEnvy).toBe(80_000);
  });

  it('keeps a payment limit from the others even then, and warns when a payment shows it', () => {
    const parties = [
      { id: 'ana', name: 'Ana', maxPayment: '43' },
      { id: 'ben', name: 'Ben' },
    ];
    const firm = compileCase(caseFile({ items: items(), parties, payments: true }));
    const change = { kind: 'raise-limits', payers: [{ party: 'ana', amount: '357' }] };
    const remedies = [{ change, largest: '0', meetsRequirement: true }];
    const result = resultFor(firm, { holders: [0, 1], cash: [-4300, 4300] }, { remedies });
    const seen = [MEDIATOR, JOINT, party('ben'), party('ana')].map((audience) => {
      const explanation = explain(firm, result, audience);
      return [explanation.advice.remedies.length, disclosureWarnings(firm, explanation).length];
    });
    expect(seen).toEqual([
      [1, 0],
      [0, 1],
      [0, 1],
      [0, 0],
    ]);
  });

  it('states a payment limit to its party and the mediator, and to others not even that there is one', () => {
    const told = (maxPayment, audience) => {
      const parties = [
        { id: 'ana', name: 'Ana', maxPayment },
        { id: 'ben', name: 'Ben' },
      ];
      return documentOf(explained({ items: items(), parties, payments: true }, audience));
    };
    for (const audience of [JOINT, party('ben')])
      for (const limit of ['0', '43']) expect(told(limit, audience)).toEqual(told(undefined, audience));
    for (const audience of [MEDIATOR, party('ana')])
      expect(JSON.stringify(told('43', audience))).toMatch(/at most \$43\.00\./i);
  });

  it('gives a party their own view alone, and no inequity', () => {
    const ben = explained(own, party('ben'));
    expect(ben.views.map((view) => view.party)).toEqual(['ben']);
    expect(ben.lots.map((lot) => lot.ownTotal)).toEqual([null, 20_000]);
    expect([ben.equity, ben.advice]).toEqual([[], null]);
    expect(explained(own, JOINT)).toMatchObject({ views: [], envy: [], equity: [], advice: null });
  });

  it('keeps a rule that binds one party from the others', () => {
    const groups = [
      { id: 'g', name: 'Bad back', rule: 'cap', items: ['van'], parties: ['ana'], amount: '77' },
    ];
    const told = (audience) =>
      JSON.stringify(explained({ items: items(), groups }, audience)).includes('Bad back');
    expect([JOINT, party('ben'), party('ana'), MEDIATOR].map(told)).toEqual([false, false, true, true]);
  });

  it('lists an item without an agreed value by name alone', () => {
    const joint = explained(
      { items: items({ value: undefined, values: { ana: '1234', ben: '4321' } }) },
      JOINT,
    );
    expect(joint.lots[0]).toMatchObject({
      items: [{ name: 'Van', value: null }],
      total: null,
      entitlement: null,
    });
    expect(JSON.stringify([documentOf(joint), csvRowsOf(joint)])).not.toMatch(/1,?234|4,?321/);
  });

  it('fingerprints private figures only under a salt too long to guess', () => {
    const digest = (ana, salt) =>
      explained({ items: items({ values: { ana } }), salt }, JOINT).fingerprint.digest;
    expect(digest('1', undefined)).toBe(digest('2', undefined));
    expect(digest('1', 'pepper')).toBe(digest('2', 'pepper'));
    const [a, b] = ['a', 'b'].map((letter) => letter.repeat(16));
    expect(new Set([digest('1', a), digest('2', a), digest('1', b)]).size).toBe(3);
  });

  it('warns where a payment or an equitable verdict rests on another’s figures', () => {
    const level = ['-517', '517'];
    expect(explained(own, party('ben'), level, { goal: 'equitable' }).warnings).toEqual([
      expect.stringMatching(/payments .* private figures of Ana\./),
      expect.stringMatching(/equally well off.* private figures of Ana\./),
    ]);
    expect(explained(own, JOINT, ['-5', '5']).warnings).toHaveLength(1);
    expect(explained(own, JOINT).warnings).toEqual([]);
    expect(explained(own, party('ana'), level).warnings).toEqual([]);
    expect(explained(own, MEDIATOR, level).warnings).toEqual([]);
  });

  it('gives no such warning under entitled, whose cash rests on no own figure', () => {
    expect(explained(own, JOINT, ['-400', '400'], { goal: 'entitled' }).warnings).toEqual([]);
  });

  it('keeps exact equity from the parties, unless it was the goal', () => {
    const [level, uneven] = [
      ['-517', '517'],
      ['-510', '510'],
    ];
    for (const audience of [JOINT, party('ben')]) {
      const { verdict, warnings } = explained(own, audience, level);
      expect(verdict.equity).toEqual(explained(own, audience, uneven).verdict.equity);
      expect(verdict.equity.term).toContain('EQ1');
      expect(warnings).toHaveLength(1);
    }
    expect(explained(own, MEDIATOR, level).verdict.equity.edits).toBe(0);
  });

  it('never mistakes a party for the mediator', () => {
    const parties = [{ id: 'mediator', name: 'Ana' }];
    expect(() => parseAudience('mediator', parties)).toThrow('party:mediator');
    expect(parseAudience('party:mediator', parties)).toEqual(party('mediator'));
    expect(() => explained(own, party('cy'))).toThrow(
      '"cy" is not joint, mediator or the id of a party (ana, ben)',
    );
  });
});
