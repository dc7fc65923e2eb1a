import type { Amount, Money } from '../../money/amount.ts';
import { amountIn } from '../../money/stored.ts';
import { listOf } from '../../text/wording.ts';
import { shortfallOf } from '../accounts/dues.ts';
import { measureOf, type Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import type { Remedy } from '../case/remedy-schema.ts';
import type { Result } from '../case/result-schema.ts';
import { meetsRequirement, type Certificate } from '../fairness/certificate.ts';
import type { AdvisedChange } from './advice-types.ts';
import { changeInWords, someOf } from './remedy-words.ts';

export const GAP_NAMES = { envy: 'envy', equity: 'inequity' };

const UNPROVEN_GAINS = 'The gains and losses are those of a short search. A longer one may change them.';

/** The proposal that a remedy is measured against. */
interface Present {
  readonly firm: Firm;
  readonly certificate: Certificate;
  readonly goal: Goal;
  readonly money: Money;
}

function effectsOnGap({ certificate, goal, money }: Present, remedy: Remedy, left: Amount): string[] {
  const measure = measureOf(goal);
  const [gap, now] = [GAP_NAMES[measure], certificate[measure].largest];
  if (left === now && remedy.change.kind === 'revalue') {
    const rest = left === 0 ? 'keep the division envy-free' : `leave the largest envy at ${money(left)}`;
    return ['bring prices nearer to what the parties would give', rest];
  }
  if (left === 0) return [`end all ${gap}`];
  const isMetAnew = remedy.meetsRequirement && !meetsRequirement(certificate, goal);
  // A reader takes the requirement of `entitled` to be the dues, which the same remedy may harm.
  const met =
    goal === 'entitled' ? 'bring all envy within three items (EFE3)' : 'meet the goal’s requirement';
  return [
    ...(isMetAnew ? [met] : []),
    left < now
      ? `cut the largest ${gap} from ${money(now)} to ${money(left)}`
      : `leave the largest ${gap} at ${money(left)}`,
  ];
}

/** What it would do for the dues, and any harm to them, which no promise may leave out. */
function effectsOnDues(
  { firm, certificate, money }: Present,
  { short, kept = [] }: Remedy,
): { helps: string[]; harm: string | null } {
  const now = certificate.accounts ? shortfallOf(certificate.accounts) : 0;
  const left = amountIn(short, firm.currency) ?? now;
  const names = firm.items.filter(({ id }) => kept.includes(id)).map(({ name }) => name);
  const helps = names.length > 0 ? [`keep ${someOf(names)} from being sold at a loss`] : [];
  if (left < now) {
    helps.unshift(
      left === 0
        ? 'give everyone their due'
        : `cut the parties’ total shortfall from ${money(now)} to ${money(left)}`,
    );
  }
  const harm = `The parties would ${left > now ? 'then' : 'still'} be ${money(left)} short of their dues in all, for want of cash.`;
  return { helps, harm: left > 0 && left >= now ? harm : null };
}

function promiseOf(present: Present, remedy: Remedy, left: Amount): string {
  const onGap = effectsOnGap(present, remedy, left);
  if (present.goal === 'envy-free') return `would ${listOf(onGap)}.`;
  // These goals put something else before the gap, so a longer search might trade it away.
  if (present.goal !== 'entitled') return `would make it possible to ${listOf(onGap)}.`;
  const { helps, harm } = effectsOnDues(present, remedy);
  const isAboutEnvy = remedy.change.kind === 'revalue' || helps.length === 0;
  const would = remedy.proven ? 'would' : 'would make it possible to';
  const promise = `${would} ${listOf(isAboutEnvy ? [...onGap, ...helps] : helps)}.`;
  return harm === null ? promise : `${promise} ${harm}`;
}

/** Whether advice could show a figure or a limit, even in a case whose figures are all agreed. */
function restsOnSecrets({ file }: Firm, { change, short }: Remedy): boolean {
  if (change.kind === 'revalue') return true;
  const hasLimits = file.parties.some(
    ({ maxPayment, maxDeferred }) => (maxPayment ?? maxDeferred) !== undefined,
  );
  return hasLimits && (short !== undefined || !('item' in change));
}

/** Unless they are `forMediator`, those that rest on anything private are left out. */
export function remediesOf(
  firm: Firm,
  certificate: Certificate,
  { goal, remedies = [] }: Result,
  money: Money,
  forMediator: boolean,
): AdvisedChange[] {
  return remedies.flatMap((remedy) => {
    if (!forMediator && restsOnSecrets(firm, remedy)) return [];
    const words = changeInWords(firm, remedy.change, money);
    const left = amountIn(remedy.largest, firm.currency);
    if (words === null || left === undefined) return [];
    const { action, brief, notes = [], values = [] } = words;
    const gains = firm.parties.flatMap(({ id, name }) => {
      const amount = amountIn(remedy.gains?.find(({ party }) => party === id)?.amount, firm.currency);
      return amount === undefined ? [] : { party: id, name, amount };
    });
    const sentence = `${action} ${promiseOf({ firm, certificate, goal, money }, remedy, left)}`;
    const doubts = gains.length > 0 && !remedy.proven ? [UNPROVEN_GAINS] : [];
    return { change: remedy.change, sentence, brief, notes: [...notes, ...doubts], values, gains };
  });
}
