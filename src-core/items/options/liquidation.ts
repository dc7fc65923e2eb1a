// Selling everything, as a court would order if the parties did not agree. It is worked out, not searched for.

import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { dueCash } from '../accounts/dues.ts';
import { entitlementsTo } from '../accounts/entitlement.ts';
import type { Article, Firm, Valuation } from '../case/model.ts';
import { allArticlesOf } from '../case/worth.ts';

export interface Liquidation {
  /** By party. It adds up to `net` unless every party is insolvent and the creditors cannot be paid. */
  readonly cash: readonly Amount[];
  readonly dues: readonly Amount[];
  /** What is left once the debts and liens are paid. */
  readonly net: Amount;
}

/** An asset's sale price, or else the agreed value. Null when it has neither. */
export function priceOf({ salePrice, agreedReward }: Article): Amount | null {
  return salePrice ?? agreedReward;
}

/** A court can make any party pay in but an insolvent one. Null when some item has no price to go by. */
export function liquidationOf(firm: Firm): Liquidation | null {
  const articles = allArticlesOf(firm);
  if (articles.some((article) => priceOf(article) === null)) return null;
  const net = firm.cash + sum(articles.map((article) => (priceOf(article) ?? 0) - article.lien));
  const nothing: Valuation = {
    rewards: new Float64Array(),
    costs: new Float64Array(),
    groups: [],
    stakes: firm.parties.map(() => 0),
  };
  const parties = firm.parties.map((party) =>
    party.isInsolvent ? party : { ...party, leastCash: -Infinity },
  );
  const soldUp: Firm = { ...firm, parties, items: [], sharedItems: [], cash: net, agreed: nothing };
  return { cash: dueCash(soldUp, []), dues: entitlementsTo(firm, net).map(({ total }) => total), net };
}
