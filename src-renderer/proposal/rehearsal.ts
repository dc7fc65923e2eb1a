import { mayHold, poolOf } from '../../src-core/case/division.ts';
import type { Case } from '../../src-core/case/model.ts';
import { range } from '../../src-core/numbers.ts';
import { explain } from '../../src-core/report/explain.ts';
import { system } from '../system.ts';
import { byHand } from './revisit.ts';

/** Beyond this many, a rehearsal would itself hold up the window. */
const MOST_FIGURES = 5000;

/** Explains an arbitrary division and drops it. With that code compiled, the first proposal is drawn sooner. */
export function rehearse(firm: Case): void {
  const parties = range(firm.parties.length);
  if (parties.length * firm.items.length > MOST_FIGURES) return;
  const holders = firm.items.flatMap((item, at) => {
    const allowed = parties.filter((party) => mayHold(item, party));
    return allowed.at(at % allowed.length) ?? [];
  });
  if (holders.length < firm.items.length) return;
  const cash = parties.map((party) => (party === 0 ? poolOf(firm, holders) : 0));
  if (cash[0] < 0) return;
  explain(
    firm,
    byHand(firm, { holders, cash }, 'envy-free'),
    { kind: 'mediator' },
    { locale: system.locale },
  );
}
