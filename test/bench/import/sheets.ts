// The rows of sheets that are within the limits.
import { range, sum } from '../../../src-core/basics/numbers.ts';
import { Random } from '../../../src-core/basics/random.ts';

type Rows = (string | number)[][];

const GROUP_ROWS = 10;

/** Each party's own figure for each item. */
export function list(items: number, parties: number): Rows {
  const random = new Random(items);
  const amounts = () => range(parties).map(() => random.below(1e7) / 100);
  return [
    ['Item', ...range(parties).map((party) => `P${party + 1}`)],
    ...range(items).map((item) => [`Lot ${item}`, ...amounts()]),
  ];
}

/** Groups that each have a heading and a total, and the total of them all. */
function side(name: string, item: string, groups: number, random: Random): { rows: Rows; total: number } {
  const amounts = range(groups).map(() => range(GROUP_ROWS - 2).map(() => 1 + random.below(1e5)));
  const rows = amounts.flatMap((group, at) => [
    [`${item}s of branch ${at}`],
    ...group.map((amount, row) => [`${item} ${at}-${row}`, amount]),
    [`Total of branch ${at}`, sum(group)],
  ]);
  const total = sum(amounts.flat());
  return { rows: [[name], ...rows, [`Total ${name.toLowerCase()}`, total]], total };
}

/** Unlike a list, it has a tree of sums to be found and checked. */
export function balanceSheet(rows: number): Rows {
  const random = new Random(rows);
  const groups = rows / GROUP_ROWS;
  const debtGroups = Math.floor(groups / 4);
  const assets = side('Assets', 'Machine', groups - debtGroups, random);
  const debts = side('Liabilities', 'Loan', debtGroups, random);
  return [
    ['Account', 'Amount'],
    ...assets.rows,
    ...debts.rows,
    ['Equity'],
    ['Capital', assets.total - debts.total],
    ['Total liabilities and equity', assets.total],
  ];
}
