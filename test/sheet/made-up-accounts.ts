// Made-up firms, and their accounts in the many layouts that programs and people give them.
import { Random } from '../../src-core/basics/random.ts';

const GROUPS = [
  [
    'asset',
    'Fixed assets',
    15,
    ['Workshop', 'Delivery van', 'Looms', 'Office equipment', 'Kiln', 'Shopfitting'],
  ],
  [
    'asset',
    'Current assets',
    11,
    ['Bank account', 'Petty cash', 'Trade debtors', 'Stock', 'Prepaid rent', 'Yarn'],
  ],
  [
    'debt',
    'Current liabilities',
    21,
    ['Trade creditors', 'VAT payable', 'Accruals', 'Credit card', 'Pension scheme'],
  ],
  ['debt', 'Long-term liabilities', 25, ['Bank loan', 'Mortgage', 'Hire purchase', 'Larch Holdings']],
  ['equity', 'Equity', 31, ['Capital - Ana', 'Capital - Ben', 'Retained earnings']],
  ['income', 'Income', 41, ['Sales', 'Workshops and classes', 'Interest received']],
  ['expense', 'Expenses', 61, ['Rent', 'Wages', 'Dyes', 'Insurance', 'Bank charges', 'Van running']],
];
const SIDE = { asset: 1, debt: -1, equity: -1, income: -1, expense: 1 };
const WORDS = {
  assets: 'Assets',
  debts: 'Liabilities',
  claims: 'Liabilities and equity',
  net: 'Net assets',
  header: ['Account', 'Balance'],
  ledgerHeader: ['Account', 'Debit', 'Credit'],
};

const sum = (list) => list.reduce((total, { amount }) => total + amount, 0);

/** Its groups of accounts balance, with each amount in cents on its usual side. */
function firmOf(random, { hasTrading, step }) {
  const draw = (most) => step * (1 + random.below((most * 100) / step));
  const groups = GROUPS.filter(([nature]) => hasTrading || !['income', 'expense'].includes(nature)).map(
    ([nature, name, range, names]) => {
      const count = nature === 'equity' ? names.length : 1 + random.below(names.length);
      const accounts = random
        .order(names.length)
        .slice(0, count)
        .sort()
        .map((at) => ({
          name: names[at],
          code: String(range * 100 + at * 10),
          amount: draw(nature === 'asset' ? 90_000 : 20_000),
        }));
      return { nature, name, accounts };
    },
  );
  if (random.below(2)) {
    const amount = -step * (1 + random.below(groups[0].accounts[0].amount / step));
    groups[0].accounts.push({ name: 'Accumulated depreciation', code: '1590', amount });
  }
  const signed = (some) => some.reduce((total, group) => total + SIDE[group.nature] * sum(group.accounts), 0);
  groups[4].accounts[0].amount += signed(groups);
  return { groups, net: signed(groups.slice(0, 4)) };
}

/** Gives each text a word of its own in a language that does not exist. */
function translator(random) {
  const known = new Map();
  const syllable = () => 'qxzvj'[random.below(5)] + 'yuo'[random.below(3)];
  const word = () => 'Q' + Array.from({ length: 4 }, syllable).join('');
  return (text) => (text === '' ? '' : (known.get(text) ?? known.set(text, word()).get(text)));
}

/** The rows of a node, as `{ name, amount, depth, isSum }`. */
function rowsOf(node, depth, style) {
  if (!node.parts) return [{ ...node, depth }];
  const inner = node.parts.flatMap((part) => rowsOf(part, depth + 1, style));
  const own = { depth, amount: node.amount, isSum: true };
  if (style.sums === 'above') return [{ ...own, name: node.name }, ...inner];
  const heading = { name: node.name, depth, isSum: true };
  if (style.sums === 'few' && depth > 0) return [heading, ...inner];
  const name = style.sums === 'nameless' && depth > 0 ? '' : `Total ${node.name.toLowerCase()}`;
  return [heading, ...inner, { ...own, name }];
}

function balanceSheet({ groups }, style) {
  const node = (name, parts) => ({ name, parts, amount: sum(parts) });
  const [fixed, current, short, long, equity] = groups.map(({ nature, name, accounts }) => {
    const sign = nature !== 'asset' && style.hasNegativeClaims ? -1 : 1;
    return node(
      name,
      accounts.map((account) => ({ ...account, amount: sign * account.amount })),
    );
  });
  const [assets, debts] = [node(WORDS.assets, [fixed, current]), node(WORDS.debts, [short, long])];
  const rows = (...nodes) => nodes.flatMap((each) => rowsOf(each, 0, style));
  if (style.form === 'three parts') return [rows(assets), rows(debts, equity)];
  if (style.form === 'equity first') return [rows(assets), rows(node(WORDS.claims, [equity, short, long]))];
  if (style.form === 'two sides') return [rows(assets), rows(node(WORDS.claims, [debts, equity]))];
  const net = { name: WORDS.net, depth: 0, isSum: true, amount: assets.amount - Math.abs(debts.amount) };
  return [[...rows(assets, debts), net], rows(equity)];
}

const money = (cents) => (cents === undefined ? '' : (cents / 100).toFixed(2));

function balanceSheetRows(firm, style, say) {
  const cellsOf = ({ name, code, amount, depth, isSum }) => {
    const indent = style.isIndented ? '  '.repeat(depth) : '';
    const text = indent + (style.hasCodes && code ? `${code} ` : '') + say(name);
    const amounts = !style.hasOuterColumn
      ? [money(amount)]
      : isSum
        ? ['', money(amount)]
        : [money(amount), ''];
    return { cells: [text, ...amounts], bold: style.hasBold && isSum ? [0] : [] };
  };
  const [first, second] = balanceSheet(firm, style).map((side) => side.map(cellsOf));
  const header = { cells: [...WORDS.header.map(say), ...(style.hasOuterColumn ? [''] : [])], bold: [] };
  if (!style.isSideBySide || style.form === 'net assets') return [header, ...first, ...second];
  const width = header.cells.length;
  const [left, right] = [[header, ...first], [header, ...second]]; // prettier-ignore
  return Array.from({ length: Math.max(left.length, right.length) }, (_, at) => ({
    cells: [...(left[at]?.cells ?? Array(width).fill('')), ...(right[at]?.cells ?? [])],
    bold: [...(left[at]?.bold ?? []), ...(right[at]?.bold.map(() => width) ?? [])],
  }));
}

function trialBalanceRows({ groups }, style, say, random) {
  const inOrder = groups.flatMap(({ nature, accounts }) =>
    accounts.map((account) => ({ ...account, amount: SIDE[nature] * account.amount })),
  );
  const accounts = style.isShuffled ? random.order(inOrder.length).map((at) => inOrder[at]) : inOrder;
  const amountsOf = (amount) => {
    if (style.sides === 'signs') return [money(amount)];
    if (style.sides === 'marks') return [`${money(Math.abs(amount))} ${amount < 0 ? 'Cr' : 'Dr'}`];
    return amount < 0 ? ['', money(-amount)] : [money(amount), ''];
  };
  const debits = money(sum(accounts.filter(({ amount }) => amount > 0)));
  const numbered = (code, cells) => ({ cells: style.hasCodes ? [code, ...cells] : cells });
  return [
    numbered(say('Code'), (style.sides === 'columns' ? WORDS.ledgerHeader : WORDS.header).map(say)),
    ...accounts.map(({ code, name, amount }) => numbered(code, [say(name), ...amountsOf(amount)])),
    ...(style.sides === 'columns' && style.hasTotal ? [numbered('', [say('Total'), debits, debits])] : []),
  ];
}

/** A workbook with the net value that it should give. `isForeign` puts it in words that nobody knows. */
export function madeUpAccounts(seed, kind, isForeign) {
  const random = new Random(seed);
  const pick = (...options) => options[random.below(options.length)];
  const chance = (oneIn) => random.below(oneIn) === 0;
  const style = {
    step: pick(1, 100, 10_000, 100_000),
    form: pick('three parts', 'equity first', 'two sides', 'net assets'),
    sums: pick('below', 'above', 'nameless', 'few'),
    sides: pick('columns', 'signs', 'marks'),
    isIndented: chance(2),
    hasBold: chance(2),
    hasCodes: chance(2),
    hasTotal: chance(2),
    hasOuterColumn: chance(3),
    hasNegativeClaims: chance(4),
    isSideBySide: chance(4),
    isShuffled: chance(4),
  };
  const firm = firmOf(random, { hasTrading: kind === 'trial balance', step: style.step });
  const say = isForeign ? translator(random) : (text) => text;
  const rows = (kind === 'trial balance' ? trialBalanceRows : balanceSheetRows)(firm, style, say, random);
  const sheet = { name: 'Sheet1', rows: rows.map((row, at) => ({ ...row, number: at + 1 })) };
  return { workbook: { name: 'firm', sheets: [sheet], notices: [] }, net: firm.net, style };
}
