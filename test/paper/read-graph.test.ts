import { describe, expect, test } from 'vitest';
import { range } from '../../src-core/basics/numbers.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { neighboursOf } from '../../src-core/network/case/graph.ts';
import { notationOf, readGraph } from '../../src-core/network/read/read.ts';
import { anyNetwork, metisText } from './networks.ts';
import { forRandoms } from './support.ts';

const BANNER = '%%MatrixMarket matrix coordinate';
const read = (name, text) => readGraph(text, notationOf(name, text));

function edgesOf({ graph }) {
  return graph.names
    .flatMap((name, vertex) => Array.from(neighboursOf(graph, vertex), (to) => [name, graph.names[to]]))
    .filter(([from, to]) => from < to)
    .map((ends) => ends.join('-'))
    .sort()
    .join(' ');
}

const PATHS = [
  ['a.txt', '1 2\n2 3\n3 4\n'],
  ['a.edges', '# a comment\r\n\r\n  1\t2 \r\n2   3\r\n3\t4'],
  ['a.txt', '1 2 0,5\r2 3 1,5\r3 4 2,5'],
  ['a.txt', "1 2 {'weight': 1, 'year': 2}\n2 3 {}\n3 4 {'a': 1, 'b': 2}"],
  ['a.csv', 'Source,Target\n1,2\n2,3\n3,4\n,\n'],
  ['a.csv', 'sep=;\nReferrals;;\nKunde;Partner;Gewicht\n1;2;0,5\n2;3;1,5\n"3";"4";2'],
  ['a.csv', 'id,to_node,from_node\n7,2,1\n8,3,2\n9,4,3'],
  ['a.txt', '1|2\n2|3\n3|4'],
  ['a.graph', '% a comment\n4 3\n2\n1 3\n% another\n2 4\n3\n\n\n'],
  ['a.txt', '4 3\n2\n1 3\n2 4\n3'],
  ['a.graph', '4 3 011 2\n5 5 2 9\n5 5 1 9 3 9\n5 5 2 9 4 9\n5 5 3 9'],
  ['a.mtx', `${BANNER} pattern symmetric\n% note\n4 4 3\n2 1\n3 2\n4 3\n`],
  ['a.txt', `${BANNER} real general\n4 4 5\n1 1 2\n1 2 -1e3\n2 1 .5\n2 3 1\n3 4 1`],
];

test.each(PATHS)('%s %j is a path', (name, text) => expect(edgesOf(read(name, text))).toBe('1-2 2-3 3-4'));

test.each([
  ['From,To\n"Lee, Ann", Zoë\nZoe\u0308 ,"The ""Oak"""', 'Lee, Ann-Zoë The "Oak"-Zoë'],
  ['"Ashby Farms" Birch\nBirch "Colt Stables" 3', 'Ashby Farms-Birch Birch-Colt Stables'],
  ['Ashby Farms\tBirch, Ltd\nBirch, Ltd\t__proto__', 'Ashby Farms-Birch, Ltd Birch, Ltd-__proto__'],
  ['node1,node2\nnode2,node3', 'node1-node2 node2-node3'],
])('names are kept as written: %j', (text, edges) => expect(edgesOf(read('a.csv', text))).toBe(edges));

test('whatever is dropped or guessed gets a notice', () => {
  const { graph, notices } = read('a.csv', 'from,to,weight\na,b,1\nb,a,1\na,b,2\nc,c,1');
  expect(graph).toMatchObject({ names: ['a', 'b', 'c'], edgeCount: 1, largestDegree: 1 });
  expect(notices.join(' ')).toMatch(
    /Line 1.*heading.*Further columns.*1 link of a client to themselves was.*2 repeated links were/,
  );
  expect(read('a.csv', 'Buyer,Seller\na,b\nb,c').notices[0]).toContain('If it is a heading');
  expect(read('a.csv', 'Ana,Ben\nBEN,Ana').notices[0]).toContain('"Ben" and "BEN" count as two');
  expect(read('a.txt', '1 2\n2 3\n3 4\n4 5x').notices[0]).toContain('"5x" is not');
});

test('a METIS file gives back the network that was written, isolated vertices included', () =>
  forRandoms(100, (random) => {
    const graph = anyNetwork(random, 1 + random.below(20));
    const { starts, neighbours } = read('a.graph', metisText(graph)).graph;
    expect([starts, neighbours]).toEqual([graph.starts, graph.neighbours]);
  }));

describe('a broken file names the line and the cause', () => {
  test.each([
    ['a.csv', '', 'no clients'],
    ['a.csv', 'a,b\nb\nc,d', 'Line 2: a link needs two clients'],
    ['a.txt', '1 2\n3\n4 5', 'Line 2: a link needs two clients'],
    ['a.tsv', '1\t2\t9\n\t\t9\n4\t5\t9', 'names no client'],
    ['a.txt', 'a b\nAshby Farms Birch', 'Line 2: "Ashby Farms Birch" is more than two clients'],
    ['a.csv', 'a,b\n"b,c\nc,d', 'Line 2: a name in quotes is not closed'],
    ['a.csv', `a,${'b'.repeat(20_000)}`, 'Line 1: it is far too long'],
    ['a.csv', 'a,b\nLee, Ann,b\nc,d', 'Line 2: "Lee, Ann,b" is more than two clients'],
    ['a.txt', '6 9\n2 3 4 5 6\n1 3', 'Line 2: "2 3 4 5 6" is more than two clients'],
    ['a.graph', '3 2\n2\n1 x\n2', 'Line 3: a vertex must be a whole number, not "x"'],
    ['a.graph', '2 1\n0\n1', 'Line 2: there is no vertex 0'],
    ['a.graph', '3 2\n2\n1\n2', 'Line 4: vertex 3 lists 2, but vertex 2 (line 3) does not list 3'],
    ['a.graph', '3 5\n2\n1 3\n2', 'Line 1: it announces 5 edges, but the file lists 2'],
    ['a.graph', '5 1\n2\n1', 'Line 1: it announces 5 vertices'],
    ['a.graph', '2 1\n2\n1\n1', 'Line 4: line 1 announces 2 vertices'],
    ['a.graph', '2 1 1\n2 7\n1', 'Line 3: a weight'],
    ['a.graph', '999999999 1\n', 'Line 1: there are more clients than the limit of 200,000'],
    ['a.mtx', '%%MatrixMarket matrix array real general\n1 1\n1', 'Line 1: only the "matrix coordinate"'],
    ['a.mtx', `${BANNER} pattern general\n2 3 0`, "Line 2: a network's matrix is square"],
    ['a.mtx', `${BANNER} pattern general\n2 2 2\n1 2`, 'Line 2: it announces 2 entries'],
    ['a.mtx', `${BANNER} pattern general\n2 2 1\n1 3`, 'Line 3: there is no vertex 3'],
    ['a.mtx', `${BANNER} pattern general\n300000 300000 0`, 'limit of 200,000'],
  ])('%s %#', (name, text, message) => expect(() => read(name, text)).toThrow(message));

  test('an edge list is refused at the vertex that passes the limit', () => {
    const text = range(100_010)
      .map((at) => `a${at} b${at}`)
      .join('\n');
    expect(() => read('a.edges', text)).toThrow('Line 100001: there are more clients');
  });
});

test('a damaged file gives a sound network or an InputError, and never a crash', () => {
  const pieces = [
    '\n',
    '\r',
    ' ',
    '\t',
    ',',
    ';',
    '|',
    '"',
    '#',
    '%',
    '0',
    '1',
    '9',
    '-',
    '.',
    'x',
    '{',
    '\u00a0',
    '1e999',
  ];
  const outcomes = { read: 0, refused: 0 };
  forRandoms(6000, (random) => {
    const [name, clean] = PATHS[random.below(PATHS.length)];
    const characters = [...clean];
    for (let edits = 1 + random.below(4); edits > 0; edits--) {
      characters.splice(
        random.below(characters.length),
        random.below(3),
        pieces[random.below(pieces.length + 4)] ?? '',
      );
    }
    let graph;
    try {
      ({ graph } = read(name, characters.join('')));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return outcomes.refused++;
    }
    outcomes.read++;
    const isSound = graph.names.every(
      (name, vertex) =>
        name !== '' &&
        neighboursOf(graph, vertex).every((to) => to !== vertex && neighboursOf(graph, to).includes(vertex)),
    );
    expect(isSound).toBe(true);
  });
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(500);
});
