import { forceLink, forceManyBody, forceSimulation, forceX, forceY, type Simulation } from 'd3-force';
import { neighboursOf, type Graph, type PartitionCertificate } from '../../src-core/network/index.ts';

export interface Dot {
  readonly part: number;
  readonly label: string;
  x: number;
  y: number;
}

export interface Link {
  readonly source: Dot;
  readonly target: Dot;
}

/** What is drawn of a network: its vertices, or one dot for each part where those are too many. */
export interface Sketch {
  readonly showsVertices: boolean;
  readonly dots: Dot[];
  readonly links: Link[];
}

const MOST_DOTS = 3_000;
const MOST_LINKS = 20_000;
/** With more parts, their colours and numbers could not be told apart. */
const MOST_PARTS = 100;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** The point at which a part gathers: evenly spread over a disc. */
function homeOf(part: number, partCount: number, dotCount: number): { x: number; y: number } {
  const radius = (dotCount < 100 ? 22 : 14) * Math.sqrt((dotCount * (part + 0.5)) / partCount);
  return { x: 1.6 * radius * Math.cos(part * GOLDEN_ANGLE), y: radius * Math.sin(part * GOLDEN_ANGLE) };
}

export function sketchOf(graph: Graph, { partOf, sizes }: PartitionCertificate): Sketch | null {
  if (sizes.length > MOST_PARTS) return null;
  const showsVertices = partOf.length <= MOST_DOTS && graph.edgeCount <= MOST_LINKS;
  const labels = showsVertices ? graph.names : sizes.map(() => '');
  const dots = labels.map((label, index): Dot => {
    const part = showsVertices ? partOf[index] : index;
    const { x, y } = homeOf(part, sizes.length, labels.length);
    return { part, label, x: x + 10 * Math.cos(index), y: y + 10 * Math.sin(index * GOLDEN_ANGLE) };
  });
  const links = new Map<number, Link>();
  partOf.forEach((part, vertex) => {
    for (const neighbour of neighboursOf(graph, vertex)) {
      const [from, to] = showsVertices ? [vertex, neighbour] : [part, partOf[neighbour]];
      if (from < to) links.set(from * dots.length + to, { source: dots[from], target: dots[to] });
    }
  });
  return { showsVertices, dots, links: [...links.values()] };
}

/** A layout that keeps each part together. It moves the sketch's dots when it is ticked. */
export function layoutOf({ dots, links }: Sketch, partCount: number): Simulation<Dot, Link> {
  const home = ({ part }: Dot): { x: number; y: number } => homeOf(part, partCount, dots.length);
  const inside = links.filter(({ source, target }) => source.part === target.part);
  return forceSimulation<Dot, Link>(dots)
    .alphaDecay(0.05)
    .force('links', forceLink<Dot, Link>(inside).distance(dots.length < 100 ? 70 : 30))
    .force(
      'apart',
      forceManyBody()
        .strength(dots.length < 100 ? -220 : -25)
        .theta(1.2),
    )
    .force('x', forceX<Dot>((dot) => home(dot).x).strength(0.12))
    .force('y', forceY<Dot>((dot) => home(dot).y).strength(0.18))
    .stop();
}
