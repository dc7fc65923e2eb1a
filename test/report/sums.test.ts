import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../../src-core/basics/numbers.ts';
import { transfersOf } from '../../src-core/items/accounts/transfers.ts';
import { dueCash } from '../../src-core/items/accounts/dues.ts';
import { compileCase, tryCompile } from '../../src-core/items/case/compile.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { csvRowsOf } from '../../src-core/items/report/csv-rows.ts';
import { drawDivision, fixture } from '../support/cases.ts';
import { itemsOf, literalLot } from '../support/definitions.ts';
import { audiencesOf, dividedCases, documentOf, ENGLISH, JOINT, MEDIATOR, resultFor } from './support.ts';

/** An amount as a reader sees it, in cents. An empty cell counts as zero, and anything else as NaN. */
const read = (text) => (/^([-+]?\$[\d,]+\.\d\d)?$/.test(text) ? Number(text.replace(/[$,.]/g, '')) : NaN);

/** Adds up each column down to each total, as with a pencil. Returns how many totals it checked. */
function addDown({ columns, rows }) {
  let checked = 0;
  for (const column of columns.keys()) {
    let running = 0;
    for (const { cells, role } of rows) {
      if (role === 'section') running = 0;
      else if (role !== 'total') running += read(cells[column]);
      else if (cells[column].includes('$')) {
        expect(running, `${columns[column].label}: ${cells[0]}`).toBe(read(cells[column]) + 0);
        checked++;
      }
    }
  }
  return checked;
}

const ACROSS = [
  ['Net', ['Agreed value', 'Own figure', 'Lien', 'Cost']],
  ['Receives', ['Items, net', 'Cash', 'Cash in all']],
  ['Receives', ['Entitled to', 'Difference']],
  ['To pay', ['Instalment', 'Interest']],
  ['After capital', ['Worth', 'Less capital']],
  ['With interest', ['Amount', 'Interest']],
  ['Sold for', ['Agreed value', 'Gain or loss']],
  ['Yours, net', ['Agreed, net', 'Your figures add']],
  ['Amount', ['Sale price', 'Lien paid off']],
];

function addAcross({ columns, rows }) {
  for (const { cells } of rows) {
    const cell = (label) =>
      cells[columns.findIndex((column) => column.label.replace(/.* figure$/, 'Own figure') === label)];
    for (const [total, labels] of ACROSS) {
      const parts = labels.map(cell).filter(Boolean);
      if (cell(total) && parts.length > 0) expect(sum(parts.map(read)), total).toBe(read(cell(total)) + 0);
    }
    if (cell('For comparing')) {
      const parts = ['At agreed values', 'By your figures', 'Your figures add', 'Less capital'].map(cell);
      const [, own, theirs] = /× (.+) ÷ (.+)/.exec(cell('Scaled') ?? '× 1 ÷ 1');
      const scaled = (sum(parts.filter(Boolean).map(read)) * own) / theirs;
      expect(Math.abs(read(cell('For comparing')) - scaled)).toBeLessThan(0.501);
    }
    if (!cell('Comes to')) continue;
    const [, own, theirs] = /× (.+) ÷ (.+)/.exec(cell('Scaled'));
    const scaled = (read(cell('After capital') ?? cell('Worth')) * own) / theirs;
    expect(Math.abs(read(cell('Comes to')) - scaled)).toBeLessThan(0.501);
  }
}

const ITEM_ROWS = ['asset', 'debt', 'funds', 'shared', 'sale', 'paid', 'account'];
const LOT_ROWS = ['asset', 'debt', 'funds', 'stake', 'group', 'cash', 'total'];
const TRANSFER_ROWS = ['draw', 'contribution', 'payment', 'instalment'];

const tablesOf = (explanation) => documentOf(explanation).blocks.filter((block) => block.kind === 'table');

describe('the figures shown add up to the totals shown', () => {
  it('in every table, for every audience', () => {
    fc.assert(
      fc.property(dividedCases, ({ file, firm, result }) => {
        for (const audience of audiencesOf(file)) {
          const tables = tablesOf(explain(firm, result, audience, ENGLISH));
          expect(sum(tables.map(addDown))).toBeGreaterThan(file.parties.length);
          tables.forEach(addAcross);
        }
      }),
    );
  });

  it('in each partner’s account, which ends at nil, and in the gain that they share', () => {
    fc.assert(
      fc.property(dividedCases, ({ firm, result }) => {
        const explanation = explain(firm, result, JOINT, ENGLISH);
        const { accounts, lots, claims, creditors, estate, pool, cashItems, sales, paid } = explanation;
        const total = (entries, key) => sum(entries.map((entry) => entry[key]));
        expect(total(cashItems, 'value') + total(sales, 'proceeds') - total(paid, 'amount')).toBe(pool);
        if (!accounts) return;
        expect(total(accounts.windingUp, 'amount')).toBe(accounts.gain);
        const balances = tablesOf(explanation).flatMap(({ rows }) =>
          rows.filter(({ cells }) => cells[0] === 'Balance'),
        );
        expect(new Set(balances.flatMap(({ cells }) => cells.slice(1)))).toEqual(new Set(['$0.00']));
        for (const { party, difference } of lots) {
          const claimed = (side) =>
            total(
              claims.filter((claim) => claim[side] === party),
              'amount',
            );
          if (claimed('from') > 0) expect(claimed('from') - claimed('to')).toBe(difference);
          else expect(claimed('to')).toBeLessThanOrEqual(Math.max(0, -difference));
        }
        const hasOddDebt = firm.file.items.some(
          ({ type, value }) => type === 'liability' && value.startsWith('-'),
        );
        if (!hasOddDebt) expect(sum(Object.values(creditors)) + estate.debts + estate.liens).toBe(0);
      }),
      { numRuns: 300 },
    );
  });

  it('in the sentence on each pair, whose edits lead to the standings that it gives', () => {
    fc.assert(
      fc.property(dividedCases, ({ firm, result }) => {
        const { envy, lots, views } = explain(firm, result, MEDIATOR, ENGLISH);
        const indexOf = (id) => lots.findIndex((lot) => lot.party === id);
        for (const { party, other, edits, sentence } of envy.filter((pair) => pair.edits?.length > 0)) {
          const [own, theirs] = [party, other].map(indexOf);
          if (lots[own].share !== lots[theirs].share) continue;
          const steps = [...sentence.matchAll(/\((-?\$[\d,.]+)/g)].map(([, amount]) => read(amount));
          const gains = edits.map(({ bundle, action }, at) =>
            (bundle === party) === (action === 'add') ? steps[at] : -steps[at],
          );
          const lead = views[own].lots[own].afterCapital - views[own].lots[theirs].afterCapital + sum(gains);
          if (lead > 0) expect(read(/is worth (\S+) more\.$/.exec(sentence)[1])).toBe(lead);
          else expect(sentence).toContain('the two are level');
        }
      }),
      { numRuns: 200 },
    );
  });

  it('at each end of a disputed range, where the case would be settled just so at that value', () => {
    let checked = 0;
    fc.assert(
      fc.property(dividedCases, ({ file, firm, division: { holders } }) => {
        if (!firm.agreed) return;
        const result = resultFor(firm, { holders, cash: dueCash(firm, holders) }, { goal: 'entitled' });
        const { disputes, accounts } = explain(firm, result, JOINT);
        // A difference of one minor unit is no claim.
        if (accounts.partners.some(({ accepted }) => accepted !== 0)) return;
        for (const { id, parties } of disputes) {
          for (const end of ['low', 'high']) {
            const items = file.items.map((item) =>
              item.id === id ? { ...item, value: item.range[end] } : item,
            );
            const unlimited = file.parties.map(({ id, name, share, capital, loan }) => ({
              id,
              name,
              share,
              capital,
              loan,
            }));
            const { firm: revalued } = tryCompile({ ...file, items, parties: unlimited, payments: true });
            if (!revalued) continue;
            expect(parties.map(({ cash }) => cash[end] + 0)).toEqual(
              dueCash(revalued, holders).map((cash) => cash + 0),
            );
            checked++;
          }
        }
      }),
      { numRuns: 300 },
    );
    expect(checked).toBeGreaterThan(50);
  });

  it('where the mediator has the parties’ figures side by side', () => {
    const file = fixture('own-figures-10x200');
    const group = { id: 'g', name: 'Fleet', rule: 'overhead', items: [file.items[0].id], amount: '99' };
    const firm = compileCase({ ...file, groups: [group] });
    const tables = tablesOf(explain(firm, resultFor(firm, drawDivision(firm, 1)), MEDIATOR, ENGLISH));
    expect(sum(tables.filter(({ columns }) => columns[0].label === 'Net worth to').map(addDown))).toBe(100);
  });

  it('in the CSV, which has each item once and settles each party’s cash', () => {
    fc.assert(
      fc.property(dividedCases, ({ file, firm, division, result }) => {
        const [header, ...rows] = csvRowsOf(explain(firm, result, MEDIATOR));
        const cents = (row, label) => Number(row[header.indexOf(label)].number.replace('.', ''));
        const named = rows.filter(([kind]) => ITEM_ROWS.includes(kind));
        expect(named.map((row) => row[2]).sort()).toEqual(file.items.map((item) => item.name).sort());
        firm.parties.forEach(({ name }, holder) => {
          const parts = rows.filter(([kind, owner]) => owner === name && LOT_ROWS.includes(kind));
          const total = parts.pop();
          for (const label of header.filter((each) => each.startsWith('Net'))) {
            expect(sum(parts.map((row) => cents(row, label)))).toBe(cents(total, label));
            const judge = firm.parties.find((each) => label.includes(each.name));
            const worth =
              judge && literalLot(judge, holder, itemsOf(division.holders, holder)) + division.cash[holder];
            if (judge) expect(cents(total, label)).toBe(worth);
          }
          const moved = (column) =>
            sum(
              rows
                .filter((row) => TRANSFER_ROWS.includes(row[0]) && row[column] === name)
                .map((row) => cents(row, 'Transfer')),
            );
          expect(moved(3) - moved(1)).toBe(division.cash[holder] + 0);
        });
      }),
    );
  });
});

describe('the settlement schedule', () => {
  /** Tries every way of passing the first open balance on to another account. */
  function fewestTransfers([first, ...rest]) {
    if (first === undefined) return 0;
    if (first === 0) return fewestTransfers(rest);
    return (
      1 +
      Math.min(
        ...rest.map((due, at) => (due * first < 0 ? fewestTransfers(rest.with(at, due + first)) : Infinity)),
      )
    );
  }
  const cashes = (maxLength) =>
    fc.array(fc.integer({ min: -6, max: 9 }), { maxLength, size: 'max' }).filter((cash) => sum(cash) >= 0);

  it('gives each party their cash, and nobody both pays and receives', () => {
    fc.assert(
      fc.property(cashes(50), (cash) => {
        const schedule = transfersOf(cash);
        const moved = (key, holder) =>
          sum(schedule.filter((each) => each[key] === holder).map((each) => each.amount));
        expect(cash.map((_, holder) => [moved('to', holder), moved('from', holder)])).toEqual(
          cash.map((due) => [Math.max(0, due), Math.max(0, 0 - due)]),
        );
        expect(moved('from', null)).toBe(sum(cash));
        expect(schedule.length).toBeLessThanOrEqual(cash.length);
      }),
    );
  });

  it('has as few transfers as brute force finds', () => {
    fc.assert(
      fc.property(cashes(8), (cash) => {
        expect(transfersOf(cash)).toHaveLength(fewestTransfers([...cash, -sum(cash)]));
      }),
      { numRuns: 300 },
    );
  });
});
