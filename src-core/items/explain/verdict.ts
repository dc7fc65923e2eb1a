import { measureOf, type Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import type { Result } from '../case/result-schema.ts';
import type { Coverage } from '../construction/coverage.ts';
import { meetsRequirement, type Certificate, type Measure } from '../fairness/certificate.ts';
import type { Finding, Verdict } from './explanation.ts';
import { allowanceFor, GOAL_WORDS } from './goals.ts';

const NUMBERS = ['no', 'one', 'two', 'three'];

const PROPERTIES = {
  envy: {
    holds: 'Nobody would rather have another partner’s lot',
    almost: 'Some envy is left, but between any two partners it ends',
    fails: 'Some envy is left that setting aside or adding three items does not end.',
    name: 'envy-free',
    term: 'Envy-free',
    oneRemoval: 'EF1',
    threeEdits: 'EFE3',
  },
  equity: {
    holds: 'Everyone ends equally well off by their own figures',
    almost: 'The partners do not end equally well off, but the gap between any two closes',
    fails:
      'The partners do not end equally well off, and setting aside or adding three items does not close the gap.',
    name: 'equitable',
    term: 'Equitable',
    oneRemoval: 'EQ1',
    threeEdits: 'EQE3',
  },
};

function upToOneItem(property: keyof typeof PROPERTIES): string {
  const { term, oneRemoval, threeEdits } = PROPERTIES[property];
  return `${term} up to one item: ${oneRemoval}, which is within ${threeEdits}`;
}

function findingOf(
  { parties }: Firm,
  property: keyof typeof PROPERTIES,
  { edits, oneRemoval }: Measure,
): Finding {
  const words = PROPERTIES[property];
  const finding = (sentence: string, term: string): Finding => ({ sentence, term, edits, oneRemoval });
  if (parties.length === 1) return finding('With one partner, there are no lots to compare.', words.term);
  if (edits === 0) return finding(`${words.holds}${allowanceFor(parties)}.`, words.term);
  if (edits === null)
    return finding(words.fails, `Not ${words.name} up to three edits: not ${words.threeEdits}`);
  if (oneRemoval) return finding(`${words.almost} once a single item is set aside.`, upToOneItem(property));
  const [items, count] =
    edits === 1
      ? ['one item is', 'one edit']
      : [`up to ${NUMBERS[edits]} items are`, `${NUMBERS[edits]} edits`];
  const term = `${words.term} up to ${count}, which is within ${words.threeEdits}`;
  return finding(`${words.almost} once ${items} set aside or added.`, term);
}

const PROVEN_BEST: Record<Goal, string> = {
  entitled: 'brings whoever is worst off nearer their due, or as near with a greater total value',
  'envy-free': 'leaves less envy, or as little with a greater total value',
  equitable: 'does better for whoever is worst off, or as well with a greater total value',
  efficient: 'has a greater total value, or as great a one with less envy',
};

function qualityOf({ goal, method, proven, cutShort, line }: Result, outcome: Verdict['outcome']): string {
  const claim = 'Proven best under the case’s terms';
  if (proven && goal === 'envy-free' && outcome === 'exact')
    return `${claim}: no envy-free division has a greater total value.`;
  if (proven)
    return `${claim}: no division ${outcome === 'short' ? '' : 'within this guarantee '}${PROVEN_BEST[goal]}.`;
  if (method === 'manual') return 'This division was set by hand and then checked. It is not proven best.';
  if (method === 'cake') {
    const source =
      'This division comes from the theorem’s construction alone, with no search for a better one.';
    return line && line.cuts !== 'fair' ? `${source} Each cut is known only to lie within its item.` : source;
  }
  if (cutShort === 'stopped')
    return 'This is the best division found before the search was stopped. It is not proven best.';
  if (cutShort) return 'This is the best division found in the time allowed. It is not proven best.';
  // Such a search may have aimed at something else, such as moving few items.
  return 'This division was found by search and then checked. It is not proven best.';
}

/** The causes are given in general terms: which one applies rests on private figures. */
function shortfallOf({ goal, proven }: Result): string {
  const missed = `This division falls short of its goal, which requires that ${GOAL_WORDS[goal].requires}.`;
  if (!proven) return missed;
  const cause =
    goal === 'equitable'
      ? 'what is an asset to one partner is a burden to another, or when debts, capital accounts, locks or limits on payment stand in the way'
      : 'capital accounts, unequal shares, locks, rules on groups of items or limits on payment stand in the way';
  return `${missed} No division of this case meets that. This can happen when ${cause}.`;
}

/**
 * Told that all end exactly equal, a party can work out the others' totals from their own. Unless that was the
 * goal, they get the weaker claim, in words that are the same whether or not a gap is left.
 */
export function withoutExactEquity({ parties }: Firm, verdict: Verdict): Verdict {
  if (parties.length === 1 || verdict.goal === 'equitable' || !verdict.equity.oneRemoval) return verdict;
  const sentence = 'Any gap in how well off two partners end closes once a single item is set aside.';
  return { ...verdict, equity: { sentence, term: upToOneItem('equity'), edits: 1, oneRemoval: true } };
}

export function verdictOf(firm: Firm, certificate: Certificate, result: Result, coverage: Coverage): Verdict {
  const { goal, method, proven } = result;
  const findings = {
    envy: findingOf(firm, 'envy', certificate.envy),
    equity: findingOf(firm, 'equity', certificate.equity),
  };
  const headline = findings[measureOf(goal)];
  const isMet = meetsRequirement(certificate, goal);
  const outcome = !isMet ? 'short' : headline.edits === 0 ? 'exact' : 'within';
  return {
    goal,
    method,
    outcome,
    headline,
    ...findings,
    shortfall: isMet ? null : shortfallOf(result),
    proven,
    quality: qualityOf(result, outcome),
    theorem:
      coverage.sentence + (coverage.theorem === null ? '' : ` (Barman and Verma, ${coverage.theorem})`),
  };
}
