import { range, sum } from '../../basics/numbers.ts';
import { InputError } from '../../faults/input-error.ts';
import type { Amount } from '../../money/amount.ts';
import { accountsOf, type Accounts } from '../accounts/dues.ts';
import { scheduleOf, type Payment } from '../accounts/schedule.ts';
import { breachesOf, bundlesOf, type Division } from '../case/division.ts';
import { GOAL_RULES, type Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import { worthOf, type Bundle } from '../case/worth.ts';
import { fewestEdits, type Edit, type Side } from './edits.ts';
import { Gap, type Claim } from './gap.ts';
import { Reach } from './reach.ts';

/** `party` envies `other`, or is behind them. */
export interface Shortfall {
  readonly party: number;
  readonly other: number;
  readonly amount: Amount;
  /** A shortest list that ends it, or null when three edits are not enough. */
  readonly edits: readonly Edit[] | null;
}

/** Envy, or inequity, over all pairs. */
export interface Measure {
  readonly pairs: readonly Shortfall[];
  /** The most edits that any pair needs: 0 is envy-free (equitable), null is not EFE3 (EQE3). */
  readonly edits: number | null;
  /** EF1 (EQ1). */
  readonly oneRemoval: boolean;
  readonly largest: Amount;
}

export interface Certificate {
  readonly division: Division;
  readonly bundles: readonly Bundle[];
  /** `views[i][j]` is what j's items, stake in shared items and cash are worth to i. */
  readonly views: readonly (readonly Amount[])[];
  /** What each party's own lot is worth to them. */
  readonly values: readonly Amount[];
  readonly total: Amount;
  /** One minor unit where cash can move, else zero. A gap that so small a payment closes counts as none. */
  readonly slack: Amount;
  readonly envy: Measure;
  readonly equity: Measure;
  /** Null when some item has no agreed value. */
  readonly accounts: Accounts | null;
  readonly schedule: readonly Payment[];
}

function summarise(pairs: Shortfall[]): Measure {
  const counts = pairs.map((pair) => pair.edits?.length ?? Infinity);
  const most = Math.max(0, ...counts);
  return {
    pairs,
    edits: most === Infinity ? null : most,
    oneRemoval: pairs.every(({ edits }) => edits?.length === 1 && edits[0].action === 'remove'),
    largest: Math.max(0, ...pairs.map((pair) => pair.amount)),
  };
}

/**
 * Works out, exactly, how fair a division is. It shares no code with the search, so a fault there cannot
 * pass as fair. Throws an `InputError` when the division breaks the case's terms.
 */
export function certify(firm: Firm, division: Division): Certificate {
  const breaches = breachesOf(firm, division);
  if (breaches.length > 0) throw new InputError(breaches);

  const { parties } = firm;
  const bundles = bundlesOf(firm, division.holders);
  const views = parties.map((judge) =>
    bundles.map((bundle, party) => worthOf(judge, bundle) + judge.stakes[party] + division.cash[party]),
  );
  const slack = firm.payments || sum(division.cash) > 0 ? 1 : 0;
  const allItems = range(firm.items.length);

  const claim = (judge: number, party: number): Claim => ({
    net: views[judge][party] - parties[party].capital,
    share: parties[party].share,
  });
  const side = (judge: number, party: number, direction: 1 | -1): Side => ({
    party,
    bundle: bundles[party],
    reach: new Reach(parties[judge], bundles[party], direction),
  });
  const rising = parties.map((_, party) => side(party, party, 1));
  const falling = parties.map((_, party) => side(party, party, -1));

  function measure(judgeOf: (party: number, other: number) => number): Measure {
    const pairs: Shortfall[] = [];
    for (const party of parties.keys()) {
      for (const other of parties.keys()) {
        const judge = judgeOf(party, other);
        const gap = new Gap(claim(party, party), claim(judge, other), slack);
        if (gap.closesWith(0, 0)) continue;
        const theirs = judge === other ? falling[other] : side(judge, other, -1);
        pairs.push({
          party,
          other,
          amount: gap.amount,
          edits: fewestEdits(gap, rising[party], theirs, allItems),
        });
      }
    }
    return summarise(pairs);
  }

  const values = views.map((view, party) => view[party]);
  const [envy, equity] = [measure((party) => party), measure((_, other) => other)];
  const accounts = accountsOf(firm, division);
  const schedule = scheduleOf(firm, division.cash);
  return { division, bundles, views, values, total: sum(values), slack, envy, equity, accounts, schedule };
}

export function meetsRequirement(certificate: Pick<Certificate, 'envy' | 'equity'>, goal: Goal): boolean {
  const { measure, requires } = GOAL_RULES[goal];
  const { edits, oneRemoval } = certificate[measure];
  return requires === 'one-removal' ? oneRemoval : edits !== null;
}
