// Runs one contender on one firm, in a process of its own so that its memory and a cold start are its own.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileCase } from '../../../src-core/items/case/compile.ts';
import { certify } from '../../../src-core/items/fairness/certificate.ts';
import { divisionOf } from '../../../src-core/items/result/read.ts';
import { settleCash } from '../../../src-core/items/solve/instant.ts';
import { grossOf, lossesOf } from '../../solve/brute-force.ts';
import { fixture } from '../../support/cases.ts';
import { generateFirm } from './firms.ts';

const { contender, spec, seconds } = JSON.parse(process.argv[2]);
const { goal = 'envy-free' } = spec;
const file = spec.fixture ? fixture(spec.fixture) : generateFirm(spec);
const firm = compileCase(file);

/** Writes the case and its result to the folder BENCH_KEEP, for checking by other means. */
function keep(result) {
  mkdirSync(process.env.BENCH_KEEP, { recursive: true });
  const name = join(process.env.BENCH_KEEP, [...Object.values(spec), result.method].join('-'));
  writeFileSync(`${name}.case.json`, JSON.stringify(file));
  writeFileSync(`${name}.result.json`, JSON.stringify(result));
}

// Each loads what it needs, and returns the work to be timed.
const CONTENDERS = {
  async evenhand(method = 'search') {
    const { divide } = await import('../../../dist/node/library.js');
    return async (announce) => {
      const result = await divide(file, {
        goal,
        method,
        timeLimit: seconds,
        onProposal: (early) => announce(divisionOf(firm, early)),
      });
      return { division: divisionOf(firm, result), proven: result.proven, result };
    };
  },
  async paper() {
    const run = await this.evenhand('cake');
    return (announce) =>
      run(announce).catch((error) => (error.name === 'InputError' ? {} : Promise.reject(error)));
  },
  async highs() {
    const { PlainModel } = await import('./plain-model.ts');
    const highs = await (await import('highs')).default();
    return () => {
      const { holders, proven } = new PlainModel(firm, goal).solve(highs, seconds);
      return { division: holders && settleCash(firm, holders, goal), proven };
    };
  },
  async relaxation() {
    const { PlainModel } = await import('./plain-model.ts');
    const highs = await (await import('highs')).default();
    return () => ({ bound: new PlainModel(firm, goal).envyFreeBound(highs) });
  },
  async roundRobin() {
    const { flatten } = await import('../../../src-core/items/solve/model/flatten.ts');
    const { doubleRoundRobin } = await import('../../../src-core/items/solve/search/starts.ts');
    const { toDivision } = await import('../../../src-core/items/solve/model/convert.ts');
    const { Evaluator } = await import('../../../src-core/items/solve/model/evaluator.ts');
    const { aimOf } = await import('../../../src-core/items/solve/model/aim.ts');
    return () => {
      const flat = flatten(firm, goal);
      return {
        division: toDivision(flat, new Evaluator(flat, aimOf(goal), doubleRoundRobin(flat)).best),
      };
    };
  },
};

const run = await CONTENDERS[contender]();
const proposals = [];
const start = performance.now();
const announce = (division) => proposals.push({ division, ms: performance.now() - start });
const { division, proven = false, bound, result } = await run(announce);
const ms = performance.now() - start;
const megabytes = process.resourceUsage().maxRSS / 1024;
if (division) announce(division);
if (result && process.env.BENCH_KEEP) keep(result);

const history = proposals.map((proposal) => {
  const certificate = certify(firm, proposal.division);
  const { envy, total } = certificate;
  return {
    ms: proposal.ms,
    envy: envy.largest,
    total,
    losses: lossesOf(firm, certificate, goal).slice(0, 3),
  };
});
const tolerance = grossOf(firm) * 1e-6 + 2;
console.log(
  JSON.stringify({ ms, megabytes, proven, bound, history, tolerance, parties: firm.parties.length }),
);
