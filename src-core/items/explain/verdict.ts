import { InputError } from '../../faults/input-error.ts';
import { measureOf, type Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import type { Result } from '../case/result-schema.ts';
import type { Coverage } from '../construction/coverage.ts';
import { meetsRequirement, type Measure } from '../fairness/certificate.ts';
import { certifyResult, isBetterForAll } from '../result/check.ts';
import type { Certified } from '../result/write.ts';
import type { Finding, Verdict } from './explanation.ts';
import { allowanceFor, GOAL_WORDS } from './goals.ts';
import type { MoneyVerdict } from './money-verdict.ts';

const BY_OWN_FIGURES = 'by the partners’ own figures';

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

/** A claim that a reader cannot check from the agreed values says what it rests on. */
const ON_PRIVATE_FIGURES = {
  envy: {
    holds: 'Nobody would rather have another partner’s lot, by their own figures',
    almost: `Some envy is left ${BY_OWN_FIGURES}, but between any two it ends`,
    fails: `Some envy is left, ${BY_OWN_FIGURES}, that setting aside or adding three items does not end.`,
  },
  equity: {
    almost:
      'The partners do not end equally well off by their own figures, but the gap between any two closes',
    fails:
      'The partners do not end equally well off by their own figures, and setting aside or adding three items does not close the gap.',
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
  isPrivate: boolean,
): Finding {
  const words = { ...PROPERTIES[property], ...(isPrivate && ON_PRIVATE_FIGURES[property]) };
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

const PROVEN_BEST: Record<Exclude<Goal, 'entitled'>, string> = {
  'envy-free': 'leaves less envy, or as little with a greater total value',
  equitable: 'does better for whoever is worst off, or as well with a greater total value',
  efficient: 'has a greater total value, or as great a one with less envy',
};

/** The dues come before EFE3, so only the total is compared within it. */
function proofOfDues({ deficiency }: Firm, outcome: Verdict['outcome'], isAmiss: boolean): string {
  const rivals = outcome === 'short' ? 'division' : 'EFE3 division';
  if (!isAmiss) return `no ${rivals} that gives everyone as much at agreed values has a greater total value`;
  const ratio = deficiency === 'capital' ? ', with any shortfall counted as borne by shares' : '';
  const level = 'the due they would have if only unwanted items were sold';
  return `no division brings the worst off nearer to ${level}${ratio}, and no ${rivals} that does as well has a greater total value`;
}

function proofOf(firm: Firm, goal: Goal, outcome: Verdict['outcome'], isAmiss: boolean): string {
  if (goal === 'entitled') return proofOfDues(firm, outcome, isAmiss);
  if (goal === 'envy-free' && outcome === 'exact') return 'no envy-free division has a greater total value';
  return `no division ${outcome === 'short' ? '' : 'within this guarantee '}${PROVEN_BEST[goal]}`;
}

function originOf({ method, cutShort, line }: Result): string {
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

function qualityOf(
  firm: Firm,
  result: Result,
  { outcome, isOutdone }: Pick<Verdict, 'outcome' | 'isOutdone'>,
  { isAmiss }: MoneyVerdict,
  isPrivate: boolean,
): string {
  const claim = isOutdone ? 'Proven best for this goal only' : 'Proven best under the case’s terms';
  const basis = isPrivate ? ` ${BY_OWN_FIGURES}` : '';
  const quality = result.proven
    ? `${claim}: ${proofOf(firm, result.goal, outcome, isAmiss)}${basis}.`
    : originOf(result);
  if (!isOutdone) return quality;
  return `${quality} Under another division somebody gains and nobody loses${isPrivate ? ', each by their own figures' : ''}.`;
}

/** The causes are given in general terms: which one applies rests on private figures. */
function shortfallOf({ goal, proven }: Result): string {
  if (goal === 'entitled') {
    const none = proven ? ', and no division that does as well by them ends it within three items' : '';
    return `This goal puts the dues before envy${none}.`;
  }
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
  const sentence =
    'Any gap in how well off two partners end by their own figures closes once a single item is set aside.';
  return { ...verdict, equity: { sentence, term: upToOneItem('equity'), edits: 1, oneRemoval: true } };
}

function hasBetterForAll(firm: Firm, { certificate, result }: Certified): boolean {
  if (!result.betterForAll) return false;
  const other = certifyResult(firm, result.betterForAll);
  return !(other instanceof InputError) && isBetterForAll(certificate, other, result.goal);
}

function leadOf({ lead }: MoneyVerdict, headline: Finding, isOutdone: boolean): string {
  if (!isOutdone) return lead ?? headline.sentence;
  return lead === null
    ? 'Another division is better for all.'
    : `${lead} But another division is better for all.`;
}

function toneOf(
  { goal, outcome, isOutdone }: Pick<Verdict, 'goal' | 'outcome' | 'isOutdone'>,
  { isAmiss }: MoneyVerdict,
): Verdict['tone'] {
  if (isAmiss) return 'alert';
  // Under `entitled` the dues are the goal, and some envy is to be expected.
  if (goal === 'entitled') return outcome === 'short' || isOutdone ? 'caution' : 'good';
  if (outcome === 'short') return 'alert';
  return outcome === 'within' || isOutdone ? 'caution' : 'good';
}

/** `isPrivate` says that the findings rest on figures which not everyone may see. */
export function verdictOf(
  firm: Firm,
  { certificate, result }: Certified,
  coverage: Coverage,
  onMoney: MoneyVerdict,
  isPrivate: boolean,
): Verdict {
  const { goal, method, proven } = result;
  const findings = {
    envy: findingOf(firm, 'envy', certificate.envy, isPrivate),
    equity: findingOf(firm, 'equity', certificate.equity, isPrivate),
  };
  const headline = findings[measureOf(goal)];
  const isMet = meetsRequirement(certificate, goal);
  const outcome = !isMet ? 'short' : headline.edits === 0 ? 'exact' : 'within';
  const isOutdone = hasBetterForAll(firm, { certificate, result });
  return {
    goal,
    method,
    tone: toneOf({ goal, outcome, isOutdone }, onMoney),
    lead: leadOf(onMoney, headline, isOutdone),
    notes: onMoney.notes,
    offersEntitled: onMoney.offersEntitled,
    isOutdone,
    outcome,
    headline,
    ...findings,
    shortfall: isMet ? null : shortfallOf(result),
    proven,
    quality: qualityOf(firm, result, { outcome, isOutdone }, onMoney, isPrivate),
    theorem:
      coverage.sentence + (coverage.theorem === null ? '' : ` (Barman and Verma, ${coverage.theorem})`),
  };
}
