import { sum } from '../../../src-core/basics/numbers.ts';
import { compileCase } from '../../../src-core/items/case/compile.ts';
import { SOLD } from '../../../src-core/items/case/division.ts';
import { certify } from '../../../src-core/items/fairness/certificate.ts';
import { divisionOf } from '../../../src-core/items/result/read.ts';
import { isWanted, netOf } from '../../support/dues.ts';
import { literalFirm } from '../../support/literal-firm.ts';
import { printTable, printTarget } from '../solver/print.ts';

const COLUMNS = {
  'someone short': (outcome) => outcome.isShortBy(0),
  'over 1% short': (outcome) => outcome.isShortBy(0.01),
  'wanted, sold at a loss': (outcome) => outcome.sellsAtALoss,
  EFE3: (outcome) => outcome.edits !== null,
  'envy-free': (outcome) => outcome.edits === 0,
  proven: (outcome) => outcome.proven,
};

function outcomeOf({ name, file, result }) {
  const firm = compileCase(file);
  const literal = literalFirm(file);
  const { division, accounts, envy, total } = certify(firm, divisionOf(firm, result));
  const isLoss = (item) => literal.items[item].proceeds < netOf(literal.agreed, item);
  return {
    name,
    total,
    edits: envy.edits,
    proven: result.proven,
    isShortBy: (part) =>
      accounts.dues.some((due, party) => due.total - accounts.lots[party] > part * Math.abs(due.total)),
    sellsAtALoss: division.holders.some(
      (holder, item) => holder === SOLD && isLoss(item) && isWanted(literal, item),
    ),
  };
}

/** What each goal does to the parties of everyday firms. Each cell counts firms. */
export async function outcomes({ runsOf }) {
  const rows = [];
  for (const label of ['envy-free', 'entitled', 'entitled, with instalments']) {
    const all = (await runsOf(label)).map(outcomeOf);
    rows.push({ label, all, total: sum(all.map((outcome) => outcome.total)) });
  }
  printTable(
    [`of ${rows[0].all.length} firms`, ...Object.keys(COLUMNS), 'total value'],
    rows.map(({ label, all, total }) => [
      label,
      ...Object.values(COLUMNS).map((holds) => String(all.filter(holds).length)),
      `${((100 * total) / rows[0].total).toFixed(1)}%`,
    ]),
  );
  for (const column of ['someone short', 'wanted, sold at a loss']) {
    const names = rows[2].all.filter(COLUMNS[column]).map((outcome) => outcome.name);
    const figure = [names.length, ...names.slice(0, 5)].join('; ');
    printTarget(`with instalments, no firm under "${column}"`, figure, names.length === 0);
  }
}
