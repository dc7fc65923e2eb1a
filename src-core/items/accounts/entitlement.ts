import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { splitAmount } from '../../money/split.ts';
import { mayHold } from '../case/division.ts';
import type { Article, Firm } from '../case/model.ts';
import { allArticlesOf, articlesOf } from '../case/worth.ts';

export interface Entitlement {
  /** With the party's loan. */
  readonly capital: Amount;
  /** The party's share of what is left once all capital is returned. */
  readonly shareOfRest: Amount;
  readonly total: Amount;
}

/** Before any cost of taking them. */
function valueLessLiens(articles: readonly Article[]): Amount {
  return sum(articles.map(({ agreedReward, lien }) => (agreedReward ?? 0) - lien));
}

/** Cash and agreed values, less debts and liens. Null when some item has no agreed value. */
export function agreedNet(firm: Firm): Amount | null {
  return firm.agreed ? firm.cash + valueLessLiens(allArticlesOf(firm)) : null;
}

/** By party: their loan and capital, and their share of what remains of `net`. They add up to `net`. */
export function entitlementsTo({ parties }: Firm, net: Amount): Entitlement[] {
  const rest = net - sum(parties.map((party) => party.capital));
  const shares = parties.map((party) => party.share);
  return splitAmount(rest, shares).map((shareOfRest, index) => {
    const { capital } = parties[index];
    return { capital, shareOfRest, total: capital + shareOfRest };
  });
}

/** Before any division, and so before sales and costs. Null when some item has no agreed value. */
export function entitlementsOf(firm: Firm): Entitlement[] | null {
  const net = agreedNet(firm);
  return net === null ? null : entitlementsTo(firm, net);
}

/** The same, after the gain or loss on each sale that is fixed. */
export function entitlementsAfterFixedSales(firm: Firm): Entitlement[] | null {
  const net = agreedNet(firm);
  if (net === null) return null;
  const leaving = firm.items.filter((item) => !firm.parties.some((_, party) => mayHold(item, party)));
  const given = valueLessLiens(leaving.flatMap(articlesOf));
  return entitlementsTo(firm, net - given + sum(leaving.map(({ proceeds }) => proceeds ?? 0)));
}
