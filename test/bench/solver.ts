// Sets Evenhand beside the textbook model on stock HiGHS, double round robin and the paper's construction.
// BENCH_SEED picks other firms, and BENCH_ONLY runs the suites whose title contains it.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { compareLosses } from '../solve/brute-force.ts';
import { printTable, printTarget, whole } from './solver/print.ts';
import { SUITES } from './solver/suites.ts';

const CONTENDER = fileURLToPath(new URL('solver/contender.ts', import.meta.url));

function run(contender, spec, seconds = 10) {
  const output = execFileSync(process.execPath, [CONTENDER, JSON.stringify({ contender, spec, seconds })]);
  const outcome = JSON.parse(output.toString());
  return { ...outcome, last: outcome.history.at(-1) };
}

/** When Evenhand first had a proposal as good as the rival's last, in milliseconds. */
function timeToMatch(ours, rival) {
  const isAsGood = (proposal) => !rival.last || compareLosses(proposal.losses, rival.last.losses) <= 0;
  return ours.history.find(isAsGood)?.ms ?? Infinity;
}

function compete(spec, { seconds, rivals = ['highs', 'roundRobin', 'paper'] }) {
  const ours = run('evenhand', spec, seconds);
  const others = Object.fromEntries(
    rivals.map((rival) => [rival, run(rival, spec, rival === 'paper' ? 2 : 10)]),
  );
  return { spec, ours, ...others, match: others.highs && timeToMatch(ours, others.highs) };
}

const figures = ({ last } = {}) =>
  last ? `${whole(last.envy / 100)} / ${whole(last.total / 100)}${last.losses[0] ? ' !' : ''}` : '-';
const proofTime = (outcome) => whole(outcome?.proven ? outcome.ms : NaN);

function printRows(rows) {
  const header = [
    'case',
    'Evenhand',
    'HiGHS',
    'round robin',
    'paper',
    'first',
    'match',
    'proof',
    'HiGHS proof',
    'MB',
    'HiGHS MB',
  ];
  const cells = rows.map(({ spec, ours, highs, roundRobin, paper, match }) => [
    spec.fixture ?? `${spec.kind} ${spec.parties}x${spec.items} ${spec.goal ?? ''}`,
    ...[ours, highs, roundRobin, paper].map((outcome) => figures(outcome)),
    whole(ours.history[0].ms),
    whole(match),
    proofTime(ours),
    proofTime(highs),
    whole(ours.megabytes),
    whole(highs?.megabytes),
  ]);
  printTable(header, cells);
}

// Evenhand is timed as it ships. From source, its second thread would take longer to start.
execFileSync(process.execPath, ['scripts/build.ts']);
console.log(
  "Divisions are shown as largest envy / total value, with ! where the goal's requirement fails. Times are in ms.",
);
for (const suite of SUITES.filter(({ title }) => title.includes(process.env.BENCH_ONLY ?? ''))) {
  console.log(`\n## ${suite.title}`);
  const rows = suite.specs.map((spec) => compete(spec, suite));
  printRows(rows);
  for (const target of suite.targets(rows)) printTarget(...target);
  // HiGHS is trusted only as far as the certificate has checked its division.
  const refuted = rows.filter(
    ({ ours, highs }) => ours.proven && highs?.last && highs.last.losses[0] === 0 && isRefuted(ours, highs),
  );
  if (refuted.length > 0) throw new Error(`HiGHS beat a proven result: ${JSON.stringify(refuted[0].spec)}`);
}

function isRefuted({ last, tolerance }, highs) {
  const [unmet, first, second] = last.losses.map((loss, at) => loss - highs.last.losses[at]);
  return unmet > 0 || first > tolerance || (first >= 0 && second > tolerance);
}
