import { sightOf } from '../../common/audience.ts';
import { listOf } from '../../text/wording.ts';
import type { Firm, Party } from '../case/model.ts';
import { hasPrivateFigures } from '../case/private-figures.ts';
import type { Explanation } from '../explain/explanation.ts';

/**
 * How a report could betray private figures although it prints none. The warnings are for the mediator
 * alone, before the report is handed over.
 */
export function disclosureWarnings(firm: Firm, { audience, lots, verdict }: Explanation): string[] {
  const { confided, isWhole } = sightOf(audience, firm.parties);
  if (isWhole) return [];
  const isOther = ({ id }: Party): boolean => !confided.includes(id);
  const exposed = firm.parties.filter((party) => isOther(party) && hasPrivateFigures(firm, party));
  const warnings = firm.parties
    .filter((party, at) => isOther(party) && party.leastCash < 0 && lots[at].cash === party.leastCash)
    .map(({ name }) => `${name} pays exactly their payment limit, which a reader may guess.`);
  if (exposed.length === 0) return warnings;
  const figures = `the private figures of ${listOf(exposed.map((party) => party.name))}`;
  if (lots.some((lot) => lot.cash !== 0)) {
    const amounts = lots.some((lot) => lot.cash < 0) ? 'payments' : 'cash amounts';
    warnings.push(
      `The ${amounts} in this report rest on ${figures}. A reader may be able to work back to them.`,
    );
  }
  if (verdict.equity.edits === 0) {
    warnings.push(
      `This report says that everyone ends equally well off. From that, a reader can work out what a lot is worth by ${figures}.`,
    );
  }
  return warnings;
}
