import { sum } from '../../../src-core/basics/numbers.ts';
import { median, printTable, printTarget, whole } from '../solver/print.ts';
import { solvePlainly } from './plain-model.ts';
import { Judge } from './score.ts';

/** HiGHS gets one firm in this many, and this many seconds for each, to keep the benchmark short. */
const RIVAL = { every: 5, seconds: 1 };

function summary(label, runs) {
  const times = runs.map((run) => run.ms).sort((a, b) => a - b);
  const figures = [median(times), times[Math.floor(0.9 * times.length)], times.at(-1), sum(times)];
  return [label, `${runs.filter((run) => run.proven).length} of ${runs.length}`, ...figures.map(whole)];
}

function checkProof({ name, file, result }, { holders }) {
  if (!result.proven || !holders) return;
  const judge = new Judge(file);
  if (judge.refutes(judge.score(holders), judge.score(judge.holdersOf(result)))) {
    throw new Error(`HiGHS beat a proven result: ${name}`);
  }
}

/** How often and how soon `entitled` is proven on firms of everyday shape. */
export async function everyday({ runsOf, highs }) {
  const runs = await runsOf('entitled');
  const sample = runs.filter((_, index) => index % RIVAL.every === 0);
  const rivals = sample.map(({ file }) => solvePlainly(highs, file, RIVAL.seconds));
  printTable(
    ['contender', 'proven', 'median', '90th percentile', 'slowest', 'together'],
    [
      summary('Evenhand', runs),
      summary('Evenhand, with instalments', await runsOf('entitled, with instalments')),
      summary(`Evenhand, one firm in ${RIVAL.every}`, sample),
      summary(`HiGHS, the same firms, ${RIVAL.seconds} s each`, rivals),
    ],
  );
  const slowest = runs.toSorted((a, b) => b.ms - a.ms).slice(0, 8);
  const described = slowest.map(({ name, ms, proven }) => `${name} ${whole(ms)}${proven ? '' : ' unproven'}`);
  console.log(`Slowest: ${described.join('; ')}`);

  const proven = runs.filter((run) => run.proven).length;
  const middle = median(runs.map((run) => run.ms));
  printTarget('all proven', `${proven} of ${runs.length}`, proven === runs.length);
  printTarget('a median of 50 ms or less', `${middle.toFixed(1)} ms`, middle <= 50);
  sample.forEach((run, index) => checkProof(run, rivals[index]));
}
