import type { Money } from '../../money/amount.ts';
import { listOf, quoted } from '../../text/wording.ts';
import type { Firm } from '../case/model.ts';

function placements({ parties, items }: Firm): string[] {
  return parties.flatMap(({ name }, party) => {
    const rules = {
      'must take': items.filter(({ lockedTo }) => lockedTo === party),
      'may not take': items.filter(({ notFor }) => notFor.includes(party)),
    };
    return Object.entries(rules)
      .filter(([, bound]) => bound.length > 0)
      .map(([rule, bound]) => `${name} ${rule} ${listOf(bound.map((item) => quoted(item.name)))}.`);
  });
}

function paymentTerms({ parties, payments }: Firm, told: readonly number[], money: Money): string[] {
  if (!payments) return ['Nobody pays out of pocket.'];
  // It is said whether or not there is such a limit, which would otherwise show.
  const privacy = told.length < parties.length ? ' A partner’s limit on them, if any, is private.' : '';
  const limits = told
    .map((party) => parties[party])
    .filter(({ leastCash }) => leastCash > -Infinity)
    .map(({ name, leastCash }) =>
      leastCash === 0 ? `${name} is to pay nothing.` : `${name} is to pay at most ${money(-leastCash)}.`,
    );
  return [`Balancing payments are allowed.${privacy}`, ...limits];
}

/** What every division of the case must keep to. `told` are the parties whose payment limits may be stated. */
export function constraintsInWords(firm: Firm, told: readonly number[], money: Money): string[] {
  return [...placements(firm), ...paymentTerms(firm, told, money)];
}
