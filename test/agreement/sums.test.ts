// A reader with a pencil: these tests see the printed figures only, and hold them against the result.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../../src-core/basics/numbers.ts';
import { dividedCases } from '../report/support.ts';
import { agreementOn, cents, provisionsIn, tablesIn } from './support.ts';

const FIRM = 'The Firm’s cash';

function forEachAgreement(check) {
  const property = fc.property(dividedCases, ({ file, firm, result }) => {
    // Only a result of version 2 lists its dues and payments.
    fc.pre(result.version === 2 && firm.agreed !== null);
    check(agreementOn(file, result), file, result);
  });
  fc.assert(property, { numRuns: 200 });
}

const body = (rows = []) => rows.filter(({ isTotal }) => !isTotal);
const added = (rows, label) => sum(body(rows).map((row) => cents(row[label])));
const stored = (decimal) => Math.round(Number(decimal) * 100);
const amountIn = (sentence) => cents(/-?\$[\d,.]*\d/.exec(sentence)[0]);
const namesIn = (text) => text.match(/Party \d/g) ?? [];

/** The tables of assets or debts that are held by exactly these partners. */
function heldBy(tables, names, everyone) {
  const holdersOf = (title) => (title === 'Kept by all the Partners' ? everyone : namesIn(title));
  return Object.entries(tables).flatMap(([title, rows]) =>
    holdersOf(title).join() === names.join() ? rows : [],
  );
}

function netHeldBy(agreement, names, everyone) {
  const [assets, debts] = ['Assets', 'Debts'].map((title) =>
    heldBy(tablesIn(agreement, title), names, everyone),
  );
  const costs = added(assets, 'Agreed cost of taking') + added(debts, 'Agreed cost of taking');
  return added(assets, 'Agreed value') - added(debts, 'Amount') - costs;
}

describe('the agreement’s schedules', () => {
  it('list every item once, under whoever the result gives it to', () => {
    forEachAgreement((agreement, file, result) => {
      const tables = ['Assets', 'Debts'].flatMap((title) => Object.entries(tablesIn(agreement, title)));
      for (const { id, name } of file.items) {
        const places = tables.flatMap(([title, rows]) =>
          rows.filter(({ first }) => first === name).map(() => title),
        );
        expect(places).toHaveLength(1);
        const taker = result.parties.findIndex(({ items }) => items.includes(id));
        if (taker >= 0) expect(places[0]).toMatch(new RegExp(`^Taken (over )?by Party ${taker}$`));
        if (result.paid.includes(id)) expect(places[0]).toBe('Paid at Closing');
        if (result.sold.includes(id)) expect(['To be sold', FIRM]).toContain(places[0]);
      }
    });
  });

  it('add up to each partner’s lot', () => {
    forEachAgreement((agreement, file, result) => {
      const everyone = file.parties.map(({ name }) => name);
      const accounts = tablesIn(agreement, 'Accounts');
      const together = Object.entries(accounts).filter(([title]) => title.startsWith('Held together'));
      for (const [, rows] of together) {
        const holders = body(rows).map(({ first }) => first);
        expect(added(rows, 'Part of these assets less these debts')).toBe(
          netHeldBy(agreement, holders, everyone),
        );
      }
      const paid = tablesIn(agreement, 'Payments');
      const payments = [...body(paid['At Closing, in this order']), ...body(paid['After Closing'])];
      const moved = (side, name) =>
        sum(payments.filter((row) => row[side] === name).map((row) => cents(row.Amount ?? row.Instalment)));
      everyone.forEach((name, at) => {
        const parts = together.flatMap(([, rows]) => rows.filter(({ first }) => first === name));
        const held =
          netHeldBy(agreement, [name], everyone) + added(parts, 'Part of these assets less these debts');
        const row = accounts['What each Partner receives'][at];
        const columns = [
          'Assets taken',
          'Debts taken over',
          'Held together',
          'Money at Closing',
          'Instalments',
        ];
        expect(held + moved('To', name) - moved('From', name)).toBe(stored(result.parties[at].agreed));
        expect(sum(columns.map((label) => cents(row[label])))).toBe(stored(result.parties[at].agreed));
        expect(cents(row['In all'])).toBe(stored(result.parties[at].agreed));
      });
    });
  });

  it('work out each due from the assets and debts', () => {
    forEachAgreement((agreement, _, result) => {
      const all = (title) => Object.values(tablesIn(agreement, title)).flat();
      const accounts = tablesIn(agreement, 'Accounts');
      const firm = accounts['What there is to share'];
      const line = (label) => cents(firm.find(({ first }) => first.startsWith(label))?.Amount);
      const assets = added(all('Assets'), 'Agreed value') + added(all('Assets'), 'Balance');
      expect(line('All assets') + line('Rules on groups')).toBe(assets);
      expect(line('All debts') + added(all('Debts'), 'Amount')).toBe(0);
      const dues = accounts['Each Partner’s Due'];
      const part = Object.keys(dues[0]).find((label) => label.startsWith('Part of'));
      expect(added(firm, 'Amount')).toBe(cents(firm.at(-1).Amount));
      expect(added(dues, part)).toBe(cents(firm.at(-1).Amount));
      body(dues).forEach((row, at) => {
        expect(cents(row.Loan) + cents(row.Capital) + cents(row[part])).toBe(stored(result.parties[at].due));
      });
    });
  });

  it('leave the firm’s cash at nil', () => {
    forEachAgreement((agreement) => {
      const assets = tablesIn(agreement, 'Assets');
      const payments = body(tablesIn(agreement, 'Payments')['At Closing, in this order']);
      const moved = (side) =>
        added(
          payments.filter((row) => row[side] === FIRM),
          'Amount',
        );
      const raised = added(assets[FIRM], 'Balance') + added(assets['To be sold'], 'Expected price');
      expect(raised + moved('To') - moved('From')).toBe(0);
    });
  });
});

describe('the agreement’s clauses', () => {
  it('give each partner the result’s cash, and its interest', () => {
    forEachAgreement((agreement, file, result) => {
      const provisions = provisionsIn(agreement);
      const points = ['at-closing', 'deferred', 'instalments'].flatMap(
        (id) => provisions[`payments/${id}`]?.points ?? [],
      );
      file.parties.forEach(({ name }, at) => {
        const signs = points.map((point) =>
          point.startsWith(`${name} pays`) ? -1 : Number(point.includes(name)),
        );
        expect(sum(points.map((point, index) => signs[index] * amountIn(point)))).toBe(
          stored(result.parties[at].cash),
        );
      });
      const interest = points.flatMap((point) => /and (\S+) of interest/.exec(point)?.[1] ?? []);
      expect(sum(interest.map((text) => cents(text)))).toBe(
        sum(result.schedule.map((each) => stored(each.interest ?? 0))),
      );
    });
  });

  it('keep any difference from a due as a claim, or have it accepted', () => {
    const seen = new Set();
    forEachAgreement((agreement, file, result) => {
      const provisions = provisionsIn(agreement);
      const [claims, accepted] = ['unpaid/sums', 'differences/sums'].map(
        (id) => provisions[id]?.points ?? [],
      );
      if (claims.length > 0) seen.add('claims');
      if (accepted.length > 0) seen.add('accepted');
      expect('dues/met' in provisions).toBe(claims.length + accepted.length === 0);
      file.parties.forEach(({ name }, at) => {
        const owing = sum(claims.filter((point) => point.startsWith(name)).map(amountIn));
        const owed = sum(claims.filter((point) => point.includes(`owes ${name}`)).map(amountIn));
        const own = accepted.filter((point) => point.startsWith(name));
        const kept = sum(own.map((point) => (point.includes(' more ') ? 1 : -1) * amountIn(point)));
        const { agreed, due } = result.parties[at];
        const unexplained = stored(agreed) - stored(due) - (owing - owed + kept);
        expect(Math.abs(unexplained)).toBeLessThanOrEqual('dues/rounding' in provisions ? 1 : 0);
      });
    });
    expect(seen).toEqual(new Set(['claims', 'accepted']));
  });
});
