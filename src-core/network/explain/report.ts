import { checkTitle } from '../../common/field-reader.ts';
import type { Report } from '../../common/kind.ts';
import { bylineOf, NO_ADVICE, type Letterhead } from '../../common/letterhead.ts';
import { heading, ledger, note, paragraph, subheading } from '../../document/blocks.ts';
import type { Bars, Block, Callout, Facts, Table } from '../../document/document.ts';
import type { Graph } from '../case/graph.ts';
import type { NetworkMeasure, NetworkResult } from '../case/schema.ts';
import {
  certifyNetworkResult,
  GAP_AIM,
  toNetworkResult,
  type PartitionCertificate,
} from '../fairness/certificate.ts';
import type { Network } from '../read/compile.ts';

export const MEASURE_WORDS: Record<NetworkMeasure, { name: string; meaning: string; theorem: string }> = {
  cut: { name: 'Cut', meaning: 'the links that lead out of it', theorem: 'Theorem 2' },
  density: { name: 'Density', meaning: 'the links inside it, per client', theorem: 'Theorem 1' },
};

// Beyond these the CSV is the place to look.
const MOST_PARTS_LISTED = 200;
const MOST_PARTS_CHARTED = 24;
const MOST_VERTICES_LISTED = 2_000;

/** What a screen and a report say of a partition. A network holds nothing private, so all see the same. */
export interface PartitionSummary {
  readonly verdict: Callout;
  readonly facts: Facts;
  /** Of the first parts only, if there are hundreds. */
  readonly bars: Bars;
  readonly table: Table;
}

function guaranteeOf(
  { measure, bound, gap }: PartitionCertificate,
  graph: Graph,
  written: (n: number) => string,
): string {
  const source = `${MEASURE_WORDS[measure].theorem} of Barman and Verma`;
  const basis =
    measure === 'cut'
      ? `: five times the most links that a client has, ${written(graph.largestDegree)}, plus one`
      : '';
  return `The gap is ${gap <= bound ? 'within' : 'beyond'} the guaranteed bound of ${written(bound)}${basis}. (${source})`;
}

export function summarisePartition(
  graph: Graph,
  certificate: PartitionCertificate,
  locale?: string,
): PartitionSummary {
  const { measure, sizes, values, mean, gap, bound, edgesCut, isClose, isSizeable } = certificate;
  const { name, meaning } = MEASURE_WORDS[measure];
  const written = (number: number): string =>
    number.toLocaleString(
      locale,
      number < 0.01 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 4 },
    );
  const percent = (part: number, whole: number): string =>
    (part === 0 ? 0 : part / whole).toLocaleString(locale, { style: 'percent', maximumSignificantDigits: 3 });
  const rising = sizes.toSorted((a, b) => a - b);
  const [least, most] = [rising[0], rising[rising.length - 1]].map(written);
  const scattered = Math.round(graph.edgeCount * (1 - 1 / sizes.length));
  const facts = {
    Measure: `${name}: a part’s value is ${meaning}.`,
    Gap: `${written(gap)}, between the greatest value and the least. The mean is ${written(mean)}.`,
    Bound: written(bound),
    Sizes: `${least === most ? `${least} each` : `From ${least} to ${most}`}, of ${written(graph.names.length)} clients.`,
    'Links cut': `${written(edgesCut)} of ${written(graph.edgeCount)}. Parts drawn by lot would cut about ${written(scattered)}.`,
  };
  const listed = values.slice(0, MOST_PARTS_LISTED);
  return {
    verdict: {
      kind: 'callout',
      ink: gap > bound ? 'alert' : isClose && isSizeable ? 'accent' : 'caution',
      text:
        gap === 0
          ? `Every part has the same ${measure}.`
          : `The parts differ in ${measure} by up to ${written(gap)}, which is ${percent(gap, mean)} of their mean.`,
      details: [
        guaranteeOf(certificate, graph, written),
        ...(isClose ? [] : [`No parts within ${percent(GAP_AIM, 1)} of their mean were found.`]),
        ...(isSizeable ? [] : ['Some part is under half the average size.']),
      ],
    },
    facts: { kind: 'facts', facts: Object.entries(facts).map(([label, text]) => ({ label, text })) },
    bars: {
      kind: 'bars',
      caption: `${name} of each part`,
      bars: listed.map((value, ink) => ({ label: `Part ${ink + 1}`, value, text: written(value), ink })),
    },
    table: ledger(
      ['Part', 'Clients', name],
      listed.map((value, ink) => ({ cells: [`Part ${ink + 1}`, written(sizes[ink]), written(value)], ink })),
    ),
  };
}

function members(graph: Graph, { parts }: NetworkResult): Block[] {
  if (graph.names.length > MOST_VERTICES_LISTED || parts.length > MOST_PARTS_LISTED) {
    return [paragraph('There are too many to list here. The CSV report gives every client and every part.')];
  }
  return parts.flatMap(({ vertices }, part) => [
    subheading(`Part ${part + 1}`, part),
    paragraph(vertices.join('; ')),
  ]);
}

/** Certifies the result's parts afresh. Throws an `InputError` when they do not fit the network. */
export function networkReport(
  { file, graph, notices }: Network,
  result: NetworkResult,
  letterhead: Letterhead,
): Report {
  checkTitle(file.title);
  const certificate = certifyNetworkResult(graph, result);
  const checked = toNetworkResult(graph, certificate);
  const { verdict, facts, bars, table } = summarisePartition(graph, certificate, letterhead.locale);
  return {
    warnings: [],
    document: () => ({
      label: 'Network report',
      marking: null,
      title: file.title.trim() || 'Division of a network',
      byline: bylineOf(letterhead),
      footer: `Evenhand ${letterhead.version}`,
      blocks: [
        verdict,
        facts,
        heading('The parts'),
        table,
        ...(checked.parts.length <= MOST_PARTS_CHARTED ? [bars] : []),
        heading('Who is in which part'),
        ...members(graph, checked),
        note([...notices, NO_ADVICE].join(' ')),
      ],
    }),
    rows: () => [
      ['Vertex', 'Part', 'Size of the part', `${MEASURE_WORDS[checked.measure].name} of the part`],
      ...checked.parts.flatMap(({ vertices, size, value }, part) =>
        vertices.map((name) => [
          name,
          ...[part + 1, size, value].map((number) => ({ number: String(number) })),
        ]),
      ),
    ],
  };
}
