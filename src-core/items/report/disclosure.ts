import { sightOf } from '../../common/audience.ts';
import { listOf } from '../../text/wording.ts';
import { limitsShownIn, type ShownLimit } from '../accounts/limits-shown.ts';
import type { Firm, Party } from '../case/model.ts';
import { hasPrivateFigures } from '../case/private-figures.ts';
import type { Explanation } from '../explain/explanation.ts';
import type { Lot } from '../explain/lot-types.ts';
import type { Claim } from '../explain/money-types.ts';

/** `shown` are the party's own limits that the payments show. */
function limitWarning(
  { party, name, deferred }: Lot,
  shown: readonly ShownLimit[],
  claims: readonly Claim[],
): string {
  const showsBoth = shown.some(({ limit }) => limit === 'maxDeferred');
  if (deferred < 0) {
    const both = showsBoth ? ' Their instalments add up to the most that they may defer.' : '';
    return `${name} pays in instalments, so their payment at closing shows their limit.${both}`;
  }
  if (claims.some(({ from }) => from === party)) {
    const both = showsBoth ? ', and that they may defer nothing' : '';
    return `This paper says that ${name} cannot pay more, which shows their payment limit${both}.`;
  }
  return `${name} pays exactly their payment limit, which a reader may guess.`;
}

/**
 * How a report could betray private figures although it prints none. The warnings are for the mediator
 * alone, before the report is handed over.
 */
export function disclosureWarnings(firm: Firm, explanation: Explanation): string[] {
  const { audience, lots, claims, verdict } = explanation;
  const { confided, isWhole } = sightOf(audience, firm.parties);
  if (isWhole) return [];
  const isOther = ({ id }: Party): boolean => !confided.includes(id);
  const exposed = firm.parties.filter((party) => isOther(party) && hasPrivateFigures(firm, party));
  const limits = limitsShownIn(firm, verdict.goal, lots);
  const warnings = firm.parties.flatMap((party, at) => {
    const shown = limits.filter((limit) => limit.party === at);
    return isOther(party) && shown.length > 0 ? limitWarning(lots[at], shown, claims) : [];
  });
  if (exposed.length === 0) return warnings;
  const figures = `the private figures of ${listOf(exposed.map((party) => party.name))}`;
  // Under `entitled`, cash follows from the placement and the agreed values.
  if (verdict.goal !== 'entitled' && lots.some((lot) => lot.cash !== 0)) {
    const amounts = lots.some((lot) => lot.cash < 0) ? 'payments' : 'cash amounts';
    warnings.push(
      `The ${amounts} in this paper rest on ${figures}. A reader may be able to work back to them.`,
    );
  }
  if (verdict.equity.edits === 0) {
    warnings.push(
      `This paper says that everyone ends equally well off. From that, a reader can work out what a lot is worth by ${figures}.`,
    );
  }
  return warnings;
}
