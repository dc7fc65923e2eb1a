// The paper's constructions against their targets, and networks beside METIS where `gpmetis` is installed.
// Further network files may be named: npm run bench -- paper --files a.graph b.mtx
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { range } from '../../src-core/basics/numbers.ts';
import { Random } from '../../src-core/basics/random.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { constructDivision } from '../../src-core/items/construction/construct.ts';
import { certify, meetsRequirement } from '../../src-core/items/fairness/certificate.ts';
import { solve } from '../../src-core/items/solve/solve.ts';
import { certifyNetworkResult, certifyPartition } from '../../src-core/network/fairness/certificate.ts';
import { networkCaseOf, readGraph } from '../../src-core/network/read/read.ts';
import { partitionNetwork } from '../../src-core/network/solve/partition.ts';
import { divideStrip } from '../../src-core/strip/divide.ts';
import { communities, geometric, grid, metisText } from '../paper/networks.ts';
import { drawStrip, literalPieceWorth } from '../paper/support.ts';
import { caseFile } from '../support/cases.ts';

const SEEDS = range(20).map((index) => 1000 + index);
const PARTS = 16;
/** Parties, items, and any target in seconds. */
const SIZES = [
  [8, 150, 2],
  [12, 500],
];

function timed(work) {
  const start = performance.now();
  return { value: work(), seconds: (performance.now() - start) / 1000 };
}

function verdict(isMet) {
  if (!isMet) process.exitCode = 1;
  return isMet ? 'met' : 'MISSED';
}

/** Runs `attempt`, which says whether its answer holds, once for each seed. */
function overSeeds(target, attempt) {
  const runs = SEEDS.map((seed) => attempt(new Random(seed))).map(timed);
  const seconds = runs.map((run) => run.seconds).sort((a, b) => a - b);
  const worst = seconds.at(-1);
  return {
    'median ms': Math.round(1000 * seconds[seconds.length >> 1]),
    'worst ms': Math.round(1000 * worst),
    ...(target && { 'target ms': 1000 * target }),
    verdict: verdict(runs.every((run) => run.value) && worst < (target ?? Infinity)),
  };
}

function drawFirm(random, partyCount, itemCount, debtOdds) {
  const parties = range(partyCount).map((index) => ({ id: `p${index}`, name: `Party ${index}` }));
  const items = range(itemCount).map((index) => {
    const agreed = Math.exp(6 + 4 * random.next());
    const values = parties.map(({ id }) => [id, (agreed * (0.7 + 0.6 * random.next())).toFixed(2)]);
    const type = random.next() < debtOdds ? 'liability' : 'asset';
    return { id: `i${index}`, name: `Item ${index}`, type, values: Object.fromEntries(values) };
  });
  return compileCase(caseFile({ parties, items }));
}

function constructions() {
  const rows = {};
  for (const goal of ['envy-free', 'equitable']) {
    for (const [parties, items, target] of SIZES) {
      rows[`${parties} × ${items} items by the shortcut, ${goal}`] = overSeeds(target, (random) => {
        const firm = drawFirm(random, parties, items, goal === 'envy-free' ? 0.2 : 0);
        return () => meetsRequirement(certify(firm, constructDivision(firm, goal).division), goal);
      });
    }
    for (const [parties, target] of [[6, 3], [10]]) {
      rows[`${parties}-party strip, ε = worth / 2,000, ${goal}`] = overSeeds(target, (random) => {
        const file = drawStrip(random, parties, { burdens: goal === 'envy-free', segmentCount: 12 });
        const worth = Math.min(...file.parties.map((party) => literalPieceWorth(party, 0, file.length)));
        const epsilon = Math.max(0.01, worth / 2000).toFixed(2);
        return () =>
          Number(divideStrip(file, { goal, epsilon })[goal === 'envy-free' ? 'envy' : 'inequity']) <=
          Number(epsilon);
      });
    }
  }
  console.table(rows);
}

/** The paper's own route has a long tail, which the time limit cuts off. */
async function cakeRoute() {
  const rows = {};
  for (const goal of ['envy-free', 'equitable']) {
    for (const [parties, items] of SIZES) {
      const times = [];
      let fellBack = 0;
      for (const seed of SEEDS) {
        const firm = drawFirm(new Random(seed), parties, items, goal === 'envy-free' ? 0.2 : 0);
        const start = performance.now();
        const { line } = await solve(firm, { goal, method: 'cake', timeLimit: 2 });
        times.push(Math.round(performance.now() - start));
        if (line.cuts !== 'fair') fellBack++;
      }
      times.sort((a, b) => a - b);
      rows[`${parties} × ${items} items by the cake within 2 s, ${goal}`] = {
        'median ms': times[times.length >> 1],
        'worst ms': times.at(-1),
        'fell back': fellBack,
      };
    }
  }
  console.table(rows);
}

/** Each vertex's part, or null without `gpmetis`. */
function metisParts(graph) {
  const folder = mkdtempSync(join(tmpdir(), 'evenhand-bench-'));
  try {
    const path = join(folder, 'network.graph');
    writeFileSync(path, metisText(graph));
    if (spawnSync('gpmetis', [path, String(PARTS)]).status !== 0) return null;
    return Int32Array.from(readFileSync(`${path}.part.${PARTS}`, 'utf8').trim().split('\n'), Number);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function networks(paths) {
  const files = [
    networkCaseOf('geometric.graph', metisText(geometric(new Random(SEEDS[0]), 17_000, 121_500))),
    networkCaseOf('communities.graph', metisText(communities(new Random(SEEDS[0]), 17_000, 127_000))),
    networkCaseOf('grid.graph', metisText(grid(130))),
    ...paths.map((path) => networkCaseOf(basename(path), readFileSync(path, 'utf8'))),
  ];
  const rows = {};
  for (const file of files) {
    const { graph } = readGraph(file.edges, file.notation);
    if (graph.names.length < PARTS) {
      console.log(`${file.title} is left out: it has fewer than ${PARTS} vertices.`);
      continue;
    }
    const rival = metisParts(graph);
    for (const measure of ['cut', 'density']) {
      const { value, seconds } = timed(() => partitionNetwork(file, { parts: PARTS, measure }));
      const ours = certifyNetworkResult(graph, value);
      const metis = rival && certifyPartition(graph, rival, PARTS, measure);
      const holdsItsOwn = !metis || graph.names.length <= 1000 || ours.gap <= metis.gap;
      rows[`${file.title}, ${measure}`] = {
        vertices: graph.names.length,
        edges: graph.edgeCount,
        s: Number(seconds.toFixed(1)),
        gap: Number(ours.gap.toPrecision(3)),
        'METIS gap': metis && Number(metis.gap.toPrecision(3)),
        cut: ours.edgesCut,
        'METIS cut': metis?.edgesCut,
        'scatter cut': Math.round(graph.edgeCount * (1 - 1 / PARTS)),
        verdict: verdict(
          seconds < 5 && ours.gap <= ours.bound && ours.isSizeable && ours.isClose && holdsItsOwn,
        ),
      };
    }
  }
  console.log(
    `${PARTS} parts. Targets: under 5 s with reading, a gap within 2% of the mean and no larger than METIS's.`,
  );
  console.table(rows);
}

constructions();
await cakeRoute();
networks(process.argv.slice(2).filter((argument) => argument !== '--files'));
const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
console.log(`Peak memory of the whole run: ${megabytes} MB, against 500: ${verdict(megabytes < 500)}.`);
