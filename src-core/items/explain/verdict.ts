import { InputError } from '../../faults/input-error.ts';
import { measureOf } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import type { Coverage } from '../construction/coverage.ts';
import { meetsRequirement, type Measure } from '../fairness/certificate.ts';
import { certifyResult, isBetterForAll } from '../result/check.ts';
import type { Certified } from '../result/write.ts';
import type { Finding, Verdict } from './explanation.ts';
import { allowanceFor } from './goals.ts';
import type { MoneyVerdict } from './money-verdict.ts';
import { BY_OWN_FIGURES, missedRequirementOf, qualityOf } from './quality.ts';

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
    holds: 'Everyone ends equally well off',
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
    holds: 'Everyone ends equally well off by their own figures',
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
    shortfall: isMet ? null : missedRequirementOf(firm, result, onMoney),
    proven,
    endedEarly: result.endedEarly === true,
    quality: qualityOf(firm, result, { outcome, isOutdone }, onMoney, isPrivate),
    theorem:
      coverage.sentence + (coverage.theorem === null ? '' : ` (Barman and Verma, ${coverage.theorem})`),
    citesTheorem: coverage.theorem !== null,
  };
}
