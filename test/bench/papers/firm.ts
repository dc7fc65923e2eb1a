import { generateFirm } from '../solver/firms.ts';

const ASSETS = ['Client account of', 'Equipment at the office of', 'Work in progress for', 'Fees owed by'];
const NAMES = ['Harbour', 'Linden', 'Marlowe', 'Okafor', 'Quarry Lane', 'Sandoval', 'Thornfield'];

/**
 * A fictional firm with all that lengthens its papers: own figures on every item, terms, three years of
 * quarterly instalments, and the facts that the agreement asks for.
 */
export function firmForPapers(parties: number, items: number) {
  const file = generateFirm({ kind: 'terms', parties, items, seed: 1 });
  const withFacts = (item, at) => {
    if (item.type === 'cash') return item;
    const other = `${NAMES[at % NAMES.length]} ${at} Ltd`;
    const facts = { reference: `REF-${10_000 + at}`, valueSource: 'Accounts to 31 December 2026' };
    if (item.type === 'liability') return { ...item, ...facts, name: `Loan from ${other}`, creditor: other };
    const consent = at % 10 === 0 ? other : undefined;
    return { ...item, ...facts, consent, name: `${ASSETS[at % ASSETS.length]} ${other}` };
  };
  return {
    ...file,
    version: 2,
    goal: 'entitled',
    instalments: { count: 12, everyMonths: 3, interest: '6' },
    firm: { name: 'Fictional Partners', address: '1 Example Street, Exampleton' },
    dates: {
      dissolution: '2027-03-31',
      valuation: '2026-12-31',
      closing: '2027-04-30',
      release: '2027-10-31',
    },
    parties: file.parties.map((party, at) => ({ ...party, address: `${at + 2} Example Street, Exampleton` })),
    items: file.items.map(withFacts),
  };
}
