// A party's report and the joint one, read as a partner's lawyer would: from the paper alone.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, it } from 'vitest';
import { range, sum } from '../../src-core/basics/numbers.ts';
import { renderText } from '../../src-core/document/terminal.ts';
import { dueCash } from '../../src-core/items/accounts/dues.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { kindOf, reportOf } from '../../src-core/kinds.ts';
import { exportReport } from '../../src-main/export/report.ts';
import { caseFile, faultyCase, settlement } from '../support/cases.ts';
import {
  audiencesOf,
  dividedCases,
  documentOf,
  ENGLISH,
  JOINT,
  MEDIATOR,
  party,
  readPdf,
  resultFor,
  resultOf,
  solved,
} from './support.ts';

const LETTERHEAD = { version: '1.2.3', ...ENGLISH };
const textOf = (document) => renderText(document, 2000, stringWidth);
const textFor = async (file, audience) => textOf(documentOf(await solved(file, audience)));
const firstPage = ({ blocks }) =>
  blocks.slice(
    0,
    blocks.findIndex(({ kind }) => kind === 'page-break'),
  );
const centsIn = (text) =>
  (text.match(/-?\$[\d,]+\.\d\d/g) ?? []).map((each) => Number(each.replace(/[$,.]/g, '')));
const item = (name, value, keys) => ({ id: name.toLowerCase(), name, value, ...keys });

function byHand(keys, lots, audience, claims = {}) {
  const file = caseFile({ version: 2, payments: true, ...keys });
  return reportOf(file, resultOf(compileCase(file), lots, claims), audience, LETTERHEAD);
}

describe('every report of items', () => {
  it('has nothing to sign, gives both verdicts after the money, and never says that no theorem is cited', () => {
    fc.assert(
      fc.property(dividedCases, ({ file, firm, result }) => {
        for (const audience of audiencesOf(file)) {
          const explanation = explain(firm, { ...result, proven: true }, audience, ENGLISH);
          const { envy, equity, theorem } = explanation.verdict;
          const document = documentOf(explanation);
          const text = textOf(document);
          expect(document.blocks.map(({ kind }) => kind)).not.toContain('signatures');
          expect(text).toContain('the agreement is the only paper to sign');
          expect(text.includes(theorem)).toBe(theorem.includes('Barman'));
          const tests = text.slice(text.indexOf('The case’s terms'));
          expect(tests).toContain(
            `EFE3 ${envy.edits === null ? 'does not hold' : 'holds'}. ${envy.sentence}`,
          );
          expect(tests).toContain(
            `EQE3 ${equity.edits === null ? 'does not hold' : 'holds'}. ${equity.sentence}`,
          );
        }
      }),
      { numRuns: 40 },
    );
  });

  it('keeps advice and the pairs that envy for the mediator, even where all figures are agreed', () => {
    const items = [item('Van', '900', { lockedTo: 'ana' }), item('Saw', '200')];
    const remedies = [{ change: { kind: 'lift-lock', item: 'van' }, largest: '0', meetsRequirement: true }];
    const claims = { remedies, bound: { envy: '40' } };
    const reports = [JOINT, party('ana'), party('ben'), MEDIATOR].map((audience) =>
      byHand({ items }, { ana: [['van']], ben: [['saw']] }, audience, claims),
    );
    const holding = (words) => reports.map((report) => words.test(textOf(report.document())));
    expect(holding(/Could it be better|Lifting the lock|largest envy/)).toEqual([false, false, false, true]);
    expect(holding(/Set aside “Van”/)).toEqual([false, false, true, true]);
    expect(reports.map((report) => report.withholdsAdvice)).toEqual([true, true, true, false]);
  });

  it('says that another division is better for all, and sets it out for the mediator alone', async () => {
    const file = faultyCase('needless-sale');
    for (const audience of audiencesOf(file))
      expect(/instead of being sold/.test(await textFor(file, audience))).toBe(audience === MEDIATOR);
  });

  it('gives real dates, creditors and sources of value', async () => {
    const file = { ...settlement('retirement'), dates: { valuation: '2027-12-31', closing: '2028-02-29' } };
    file.items = file.items.map((each) => ({
      ...each,
      ...(each.name === 'Office' && { valueSource: 'Marsh & Co' }),
      ...(each.name === 'Office mortgage' && { creditor: 'Coast Bank' }),
    }));
    for (const audience of [JOINT, party('ben')]) {
      const document = documentOf(await solved(file, audience));
      expect(JSON.stringify(firstPage(document))).toMatch(
        /as at December 31, 2027.*February 29, 2028.*February 28, 2029.*February 28, 2031/,
      );
      expect(textOf(document)).toMatch(/debt to Coast Bank.*Office +Marsh & Co/s);
      expect(textOf(document)).not.toContain('Month 12');
    }
  });

  it('shows the working of each instalment’s interest, and of each stake', async () => {
    const document = documentOf(await solved(settlement('retirement'), party('ben')));
    const [, rate, months] = /outstanding × (\S+)% × (\d+) ÷ 12/.exec(textOf(document));
    const plans = document.blocks.filter(({ columns }) => columns?.[1]?.label === 'Outstanding');
    const rows = plans.flatMap((plan) => plan.rows);
    const paid = rows.filter(({ role }) => !role).map(({ cells }) => centsIn(cells.join(' ')));
    expect(paid).toHaveLength(6);
    for (const [outstanding, , interest] of paid)
      expect(interest).toBe(Math.round((outstanding * rate * months) / 1200));
    expect(textOf(document)).toMatch(/split by shares: Ben (\d+)\/(\d+) and Cai \d+\/\2\./);
  });

  it('shows the ratio in which a shortfall is borne, and owns up where the cash departs from it', async () => {
    const file = settlement('cannot-pay-by-capital');
    const [ana, ben] = file.parties.map(({ capital }) => Number(capital).toLocaleString('en-US'));
    const text = await textFor(file, JOINT);
    expect(text).toMatch(
      new RegExp(`Ana +\\$${ana}\\.00 +\\$6,000\\.00\nBen +\\$${ben}\\.00 +\\$2,000\\.00`),
    );
    expect(text).not.toContain('depart');

    const firm = compileCase(file);
    const holders = firm.items.map(() => 0);
    const cash = dueCash(firm, holders).map((amount, at) => amount + [500, -500, 0][at]);
    const moved = explain(firm, resultFor(firm, { holders, cash }, { goal: 'entitled' }), JOINT, ENGLISH);
    expect(textOf(documentOf(moved))).toMatch(/Ana .* \$6,000\.00 +\$5,995\.00.*depart/s);
  });
});

describe('the joint report', () => {
  const sorting = (van, keys, claims) => {
    const report = byHand(
      { items: [item('Van', '900', van)], ...keys },
      { ana: [['van']], ben: [[]] },
      JOINT,
      claims,
    );
    const { facts } = report
      .document()
      .blocks.find((block) => block.facts?.[0].label === 'Anyone can recompute');
    return Object.fromEntries(facts.map(({ label, text }) => [label, text]));
  };

  it('leaves the tests of fairness to the mediator only where figures are private', () => {
    const [agreed, own] = [{}, { values: { ben: '5' } }].map((van) => sorting(van, { payments: false }));
    expect(agreed['Anyone can recompute']).toContain('tests of fairness');
    expect(agreed).not.toHaveProperty('The mediator’s to certify');
    expect(own['Anyone can recompute']).not.toContain('tests of fairness');
    expect(own['The mediator’s to certify']).toContain('tests of fairness');
  });

  it('leaves limits to the mediator, and a proof to the software', () => {
    expect(sorting({}, {})['The mediator’s to certify']).toMatch(/^From any private limits/);
    expect(sorting({}, {})).not.toHaveProperty('Rests on the software');
    expect(sorting({}, {}, { proven: true })['Rests on the software']).toContain('proven best');
  });
});

describe('a party’s report', () => {
  it('answers four questions on page 1, with one total, their own payments and a due that adds up', () => {
    fc.assert(
      fc.property(dividedCases, fc.nat(), ({ file, firm, result }, pick) => {
        const at = pick % file.parties.length;
        const explanation = explain(firm, result, party(file.parties[at].id), ENGLISH);
        const lot = explanation.lots[at];
        const page = firstPage(documentOf(explanation));
        const headings = page.filter(({ kind }) => kind === 'heading').map(({ text }) => text);
        expect(headings.join(' ')).toMatch(
          /^What do you get\? When\? Is it your due\? (Why is|Is) this fair to you\?$/,
        );

        const things = page.find(({ rows }) => rows?.at(-1).cells[0] === 'Your lot');
        const payments = page.find(({ columns }) => columns?.[0].label === 'Your payments');
        const total = lot.total ?? lot.ownTotal;
        expect(things ? centsIn(things.rows.at(-1).cells[1]) : [lot.cash + 0]).toEqual([total + 0]);
        expect(centsIn(page[1].text.split(/ That | You still/)[0]).at(0) ?? 0).toBe(Math.abs(total));
        expect(payments ? centsIn(payments.rows.at(-1).cells[1])[0] : 0).toBe(lot.cash + 0);
        if (lot.short > 0) expect([page[1].ink, headings[3]]).toEqual(['alert', 'Is this fair to you?']);
        if (!lot.entitlement) return;

        const [answer, why] = page.slice(page.findIndex(({ text }) => text === 'Is it your due?') + 1);
        const [, due, steps, own, all, shared] = /Your due is (\S+): (.*)your (\S+)\/(\S+) of the (\S+)/.exec(
          answer.text,
        );
        expect(centsIn(due)).toEqual([lot.entitlement.total + 0]);
        if (steps) expect(sum(centsIn(steps.replaceAll('less $', '-$')))).toBe(lot.entitlement.total + 0);
        expect(
          Math.abs((centsIn(shared)[0] * own) / all - Math.abs(lot.entitlement.shareOfRest)),
        ).toBeLessThan(1);
        if (Math.abs(lot.difference) > 1) expect(why.text).toMatch(/because|cannot pay/);
      }),
      { numRuns: 200 },
    );
  });

  it('is the same for every party from where it says so', () => {
    fc.assert(
      fc.property(dividedCases, ({ file, firm, result }) => {
        const [first, ...others] = file.parties.map(({ id }) => {
          const { blocks } = documentOf(explain(firm, result, party(id), ENGLISH));
          return blocks.slice(blocks.findIndex(({ text }) => text?.startsWith('The same for all')));
        });
        expect(first.length).toBeGreaterThan(10);
        for (const other of others) expect(other).toEqual(first);
      }),
      { numRuns: 60 },
    );
  });

  it('tells a partner who cannot pay that they still owe, and the others why they are short', async () => {
    const pageFor = async (id) =>
      JSON.stringify(firstPage(documentOf(await solved(settlement('cannot-pay-by-capital'), party(id)))));
    expect(await pageFor('cai')).toMatch(/No, you still owe \$8,000\.00\..*not forgiven/);
    expect(await pageFor('ben')).toMatch(
      /Cai is insolvent, and cannot pay \$8,000\.00.*\$2,000\.00 of it falls on you.*ratio of their capital/,
    );
  });

  it('lists their inputs beside the agreed ones, or says that they gave none', () => {
    const keys = {
      instalments: { count: 2, everyMonths: 6 },
      parties: [
        { id: 'ana', name: 'Ana', maxPayment: '43', maxDeferred: '870' },
        { id: 'ben', name: 'Ben' },
      ],
      items: [
        item('Van', '900', { values: { ana: '950' }, cost: '10', costs: { ana: '25' } }),
        item('Saw', '200', { values: { ana: '200' } }),
      ],
      groups: [{ id: 'g', name: 'Licence', rule: 'overhead', items: ['saw'], parties: ['ana'], amount: '7' }],
    };
    const inputsOf = (id) =>
      textOf(byHand(keys, { ana: [['van'], '-345'], ben: [['saw'], '345'] }, party(id)).document()).split(
        /^Private: /m,
      )[1];
    expect(inputsOf('ana')).toMatch(
      /Van +\$900\.00 +\$950\.00 +\$10\.00 +\$25\.00\nSaw +\$200\.00 +\$200\.00.*\$43\.00.*\$870\.00.*“Licence” covers “Saw”.*\$7\.00.*others can work that limit out/s,
    );
    expect(inputsOf('ben')).toContain('No figure or payment limit of your own was used.');
    expect(inputsOf('ben')).not.toContain('$');
  });

  it.each(['A4', 'Letter'])('fits page 1 on %s for ten parties and 300 items', async (paper) => {
    const parties = range(10).map((at) => ({
      id: `p${at}`,
      name: `Margarethe Vandersloot-Featherstonehaugh ${at}`,
      maxPayment: '1000',
      ...(at < 2 ? { insolvent: true, capital: '-90000000' } : { capital: '5000', loan: '700' }),
    }));
    const items = range(300).map((at) => ({
      id: `i${at}`,
      name: at % 2 ? `Yard and outbuildings, ${'north side '.repeat(9)}${at}` : `${'仓库'.repeat(30)}${at}`,
      value: String(90_000 + 7000 * at),
      cost: '5',
      values: { p2: '5' },
      ...(at === 0 && { range: { low: '0', high: '100000' } }),
      ...(at % 7 === 1 && { type: 'liability' }),
    }));
    const file = caseFile({
      version: 2,
      title: 'Vandersloot, Featherstonehaugh, Okafor, Ramanathan & Partners, Chartered Surveyors (fictional)',
      payments: true,
      instalments: { count: 12, everyMonths: 1, interest: '4.5' },
      dates: { valuation: '2027-06-30', closing: '2027-09-30' },
      parties,
      items,
    });
    const firm = compileCase(file);
    const holders = items.map((_, at) => 2 + (at % 3));
    const result = resultFor(firm, { holders, cash: dueCash(firm, holders) }, { goal: 'entitled' });
    const options = { format: 'pdf', paper, audience: party('p2'), mediator: 'Dana Roe', date: new Date(0) };
    const pages = readPdf((await exportReport(file, result, { ...options, ...ENGLISH })).bytes);
    expect(pages[0].text).toMatch(/What do you get.*debts and burdens.*not for signing/);
    expect(pages[1].text).toMatch(/^Private: your own inputs/);
  });
});

it('has a strip signed on its joint report alone', async () => {
  const file = JSON.parse(readFileSync('examples/river-frontage.json', 'utf8'));
  const result = await kindOf(file).solve(file, { goal: 'equitable', epsilon: '100' }, () => {});
  const isSigned = (audience) =>
    reportOf(file, result, audience, LETTERHEAD)
      .document()
      .blocks.some(({ kind }) => kind === 'signatures');
  expect([JOINT, party(file.parties[0].id), MEDIATOR].map(isSigned)).toEqual([true, false, false]);
});
