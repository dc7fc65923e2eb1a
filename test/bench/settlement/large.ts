import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { range } from '../../../src-core/basics/numbers.ts';
import { SOLD } from '../../../src-core/items/case/division.ts';
import { exactCash, levelOf, netOf } from '../../support/dues.ts';
import { median, printTable, printTarget, whole } from '../solver/print.ts';
import { largeFirm } from './firms.ts';
import { solvePlainly } from './plain-model.ts';
import { Judge } from './score.ts';

const CONTENDER = fileURLToPath(new URL('contender.ts', import.meta.url));
const SECONDS = { ours: 2, highs: 10 };
const KINDS = ['limits', 'limits', 'limits', 'terms', 'terms'];

const duration = (ms) => (Number.isFinite(ms) ? `${whole(ms)} ms` : `over ${SECONDS.ours} s`);

/** With a folder to keep them in, the case and HiGHS's answer are saved, and read back while the case is the same. */
function answerOf(highs, name, file, folder) {
  if (!folder) return solvePlainly(highs, file, SECONDS.highs);
  const [casePath, answerPath] = ['case', 'highs'].map((part) => join(folder, `${name}.${part}.json`));
  const text = JSON.stringify(file);
  if (!existsSync(answerPath) || readFileSync(casePath, 'utf8') !== text) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(casePath, text);
    writeFileSync(answerPath, JSON.stringify(solvePlainly(highs, file, SECONDS.highs)));
  }
  return JSON.parse(readFileSync(answerPath, 'utf8'));
}

/** How many parties would be at their limit if each item went to its highest use. */
function limitsThatBind(firm) {
  const holders = firm.items.map(({ takers, proceeds }, item) => {
    const use = (holder) => (holder === SOLD ? (proceeds ?? -Infinity) : netOf(firm.parties[holder], item));
    return takers.reduce((best, party) => (use(party) > use(best) ? party : best), SOLD);
  });
  return exactCash(firm, holders).filter((cash, party) => cash === firm.parties[party].leastCash).length;
}

function compete(spec, { highs, library, keep }) {
  const name = `${spec.kind}-${spec.parties}x${spec.items}-${spec.seed}`;
  const file = largeFirm(spec);
  const judge = new Judge(file);
  const answer = answerOf(highs, name, file, keep);
  const rival = answer.holders && judge.score(answer.holders);
  const output = execFileSync(process.execPath, [CONTENDER, library, String(SECONDS.ours)], {
    input: JSON.stringify(file),
    maxBuffer: Infinity,
  });
  const history = JSON.parse(output.toString()).map(({ result, ms }) => ({
    ...judge.score(judge.holdersOf(result)),
    proven: result.proven,
    ms,
  }));
  const ours = history.at(-1);
  if (ours.proven && rival && judge.refutes(rival, ours)) {
    throw new Error(`HiGHS beat a proven result: ${name}`);
  }

  const match = history.find((proposal) => !rival || judge.matches(proposal, rival))?.ms ?? Infinity;
  const level = levelOf(judge.literal);
  const figures = ({ worst, total, isEfe3 }) =>
    `${((level - worst) / 100).toFixed(2)} / ${whole(total / 100)}${isEfe3 ? '' : ' !'}`;
  const times = [match, ours.proven ? ours.ms : NaN, answer.proven ? answer.ms : NaN].map(whole);
  const binding = String(limitsThatBind(judge.literal));
  return { match, cells: [name, binding, figures(ours), rival ? figures(rival) : '-', ...times] };
}

/** How soon `entitled` matches what HiGHS has after ten seconds, with own figures and payment limits. */
export function large(setting) {
  console.log('Divisions are shown as the worst standing below the level / total value, with ! if not EFE3.');
  for (const items of [200, 40]) {
    const specs = range(KINDS.length).map((index) => ({
      kind: KINDS[index],
      parties: 10,
      items,
      seed: setting.firstSeed + index,
    }));
    const rows = specs.map((spec) => compete(spec, setting));
    printTable(
      ['case', 'limits that bind', 'Evenhand', 'HiGHS', 'match', 'proof', 'HiGHS proof'],
      rows.map((row) => row.cells),
    );
    const times = rows.map((row) => row.match);
    const matched = times.filter((ms) => ms <= 500).length;
    printTarget(
      `10 x ${items}, as good as HiGHS after 10 s, within 500 ms`,
      `${matched} of ${rows.length}, median ${duration(median(times))}, slowest ${duration(Math.max(...times))}`,
      matched === rows.length,
    );
  }
}
