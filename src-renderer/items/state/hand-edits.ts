import { breachesOf, type Division } from '../../../src-core/items/case/division.ts';
import type { Firm } from '../../../src-core/items/case/model.ts';
import type { Result } from '../../../src-core/items/case/result-schema.ts';
import { withCashTyped, withItemMoved } from '../../../src-core/items/negotiate/cash.ts';
import { breachFor, byHand, withoutHiddenLimits } from '../../../src-core/items/negotiate/revisit.ts';
import { settleCash } from '../../../src-core/items/solve/instant.ts';
import type { Amount } from '../../../src-core/money/amount.ts';
import type { Negotiation } from './negotiation.svelte.ts';

interface CashOrigin {
  /** Evenhand worked it out, so nobody's work is lost when it does so again. */
  readonly isComputed: boolean;
  /** The ids of the parties whose cash has been typed since the last move, oldest first. */
  readonly typed: readonly string[];
}

/** The division on the table, with the case as it is and as far as whoever is looking knows its limits. */
interface Table {
  readonly firm: Firm;
  readonly seen: Firm;
  readonly division: Division;
}

/** Moves of items and cash. Each returns why it was refused, if it was. */
export class HandEdits {
  private readonly negotiation: Negotiation;
  /** Kept with each result, so that undo takes it back too. */
  private readonly origins = new WeakMap<Result, CashOrigin>();

  constructor(negotiation: Negotiation) {
    this.negotiation = negotiation;
  }

  move(item: string, holder: number): string | undefined {
    return this.adjust(
      ({ firm, seen, division }) => {
        const index = firm.items.findIndex(({ id }) => id === item);
        return withItemMoved(firm, division, index, holder, seen);
      },
      (result) => this.negotiation.revise('Move an item', result),
      { isComputed: this.origin.isComputed, typed: [] },
    );
  }

  typeCash(party: number, amount: Amount): string | undefined {
    const ids = this.negotiation.mediation.parties.map(({ id }) => id);
    const others = this.origin.typed.filter((id) => id !== ids[party] && ids.includes(id));
    const typedBefore = others.map((id) => ids.indexOf(id));
    return this.adjust(
      ({ seen, division }) => withCashTyped(seen, division, party, amount, typedBefore),
      (result) => this.negotiation.revise('Change cash', result),
      { isComputed: false, typed: [...others, ids[party]] },
    );
  }

  rebalance(): string | undefined {
    const { negotiation } = this;
    const { isComputed } = this.origin;
    return this.adjust(
      ({ seen, division }) => settleCash(seen, division.holders, negotiation.goal),
      (result) =>
        isComputed
          ? negotiation.revise('Rebalance the cash', result)
          : negotiation.replaceBy('rebalance', result),
      { isComputed: true, typed: [] },
    );
  }

  /** For a result that is another's copy, with the same cash. */
  carryOver(from: Result | undefined, to: Result | undefined): void {
    const origin = from && this.origins.get(from);
    if (origin && to) this.origins.set(to, origin);
  }

  private get origin(): CashOrigin {
    const result = this.negotiation.mediation.file.proposal?.result;
    return (result && this.origins.get(result)) ?? { isComputed: result?.method !== 'manual', typed: [] };
  }

  private adjust(
    change: (table: Table) => Division,
    adopt: (result: Result) => void,
    origin: CashOrigin,
  ): string | undefined {
    const { revisited: now, isAdjustable, goal, mediation } = this.negotiation;
    if (!now || now.state === 'unfit' || !isAdjustable) return undefined;
    const division = change({ ...now, seen: withoutHiddenLimits(now.firm, mediation.audience) });
    const breach = breachesOf(now.firm, division).at(0);
    if (breach) return breachFor(mediation.audience, now.firm, breach);
    const isSame = (key: keyof Division): boolean =>
      division[key].every((each, at) => each === now.division[key][at]);
    if (isSame('holders') && isSame('cash')) return undefined;
    const result = byHand(now.firm, division, goal);
    this.origins.set(result, origin);
    adopt(result);
    return undefined;
  }
}
