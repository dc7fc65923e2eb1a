import { parseDecimal, toDecimal, type Amount } from '../../money/amount.ts';
import type { Firm } from '../case/model.ts';
import type { Result, ResultMeasure } from '../case/result-schema.ts';
import { worthOf } from '../case/worth.ts';
import type { Certificate, Shortfall } from '../fairness/certificate.ts';
import { Gap, type Claim } from '../fairness/gap.ts';

type Kind = 'envy' | 'equity';
type SaidPair = ResultMeasure['pairs'][number];

const NOUNS = { envy: 'envy', equity: 'inequity' };

function mismatch<Value>(what: string, said: Value, actual: Value): string[] {
  return said === actual ? [] : [`${what} is ${String(actual)}, but the result says ${String(said)}.`];
}

/** Compares by value, so that "800" and "800.00" agree. */
export function amountFaults({ digits }: Firm, what: string, said: string, actual: Amount): string[] {
  const parsed = parseDecimal(said, digits);
  return 'amount' in parsed && parsed.amount === actual
    ? []
    : mismatch(what, said, toDecimal(actual, digits));
}

/** Whether the edits can be made, and leave no gap. */
function editsEnd(
  firm: Firm,
  { bundles, division, slack }: Certificate,
  kind: Kind,
  { party, other }: Shortfall,
  edits: NonNullable<SaidPair['edits']>,
): boolean {
  const [own, theirs] = [party, other].map((holder) => new Set(bundles[holder]));
  const edited = new Map([
    [firm.parties[party].id, own],
    [firm.parties[other].id, theirs],
  ]);
  for (const edit of edits) {
    const [bundle, item] = [edited.get(edit.bundle), firm.items.findIndex(({ id }) => id === edit.item)];
    if (!bundle || item < 0 || bundle.has(item) !== (edit.action === 'remove')) return false;
    if (edit.action === 'add') bundle.add(item);
    else bundle.delete(item);
  }
  const claim = (judge: number, holder: number, bundle: Set<number>): Claim => {
    const { capital, share } = firm.parties[holder];
    const eyes = firm.parties[judge];
    return { net: worthOf(eyes, bundle) + eyes.stakes[holder] + division.cash[holder] - capital, share };
  };
  const judge = kind === 'envy' ? party : other;
  return new Gap(claim(party, party, own), claim(judge, other, theirs), slack).closesWith(0, 0);
}

function pairFaults(
  firm: Firm,
  certificate: Certificate,
  kind: Kind,
  pair: Shortfall,
  said?: SaidPair,
): string[] {
  const subject = `${firm.parties[pair.party].name}'s ${NOUNS[kind]} towards ${firm.parties[pair.other].name}`;
  if (!said) return [`${subject} is missing from "${kind}.pairs".`];
  const count = (edits: readonly unknown[] | null): string => String(edits?.length ?? 'more than 3');
  return [
    ...amountFaults(firm, subject, said.amount, pair.amount),
    ...mismatch(`The number of edits that end ${subject}`, count(said.edits), count(pair.edits)),
    ...(said.edits && !editsEnd(firm, certificate, kind, pair, said.edits)
      ? [`The edits listed do not end ${subject}.`]
      : []),
  ];
}

/** What is false in a result's `envy` or `equity`. */
export function measureFaults(firm: Firm, certificate: Certificate, result: Result, kind: Kind): string[] {
  const [said, actual] = [result[kind], certificate[kind]];
  const keyOf = (party: string, other: string): string =>
    `${JSON.stringify(party)} towards ${JSON.stringify(other)}`;
  const unmatched = new Map(said.pairs.map((pair) => [keyOf(pair.party, pair.other), pair]));
  const repeats = unmatched.size < said.pairs.length ? [`"${kind}.pairs" lists a pair twice.`] : [];
  const pairs = actual.pairs.flatMap((pair) => {
    const key = keyOf(firm.parties[pair.party].id, firm.parties[pair.other].id);
    const match = unmatched.get(key);
    unmatched.delete(key);
    return pairFaults(firm, certificate, kind, pair, match);
  });
  return [
    ...mismatch(`"${kind}.edits"`, said.edits, actual.edits),
    ...mismatch(`"${kind}.oneRemoval"`, said.oneRemoval, actual.oneRemoval),
    ...amountFaults(firm, `The largest ${NOUNS[kind]}`, said.largest, actual.largest),
    ...repeats,
    ...pairs,
    ...[...unmatched.keys()].map((key) => `"${kind}.pairs" lists ${key}, where there is no ${NOUNS[kind]}.`),
  ];
}
