import { TERMS } from '../../src-core/items/case/terms.ts';
import { caseFile } from './cases.ts';

/** Every row of the table of terms. */
export const ROWS = Object.entries(TERMS).flatMap(([level, table]) =>
  Object.entries(table).map(([key, term]) => ({ level, key, ...term })),
);

/** The case itself, or the entries of one of its lists. */
export const entriesAt = (file, level) => (level === 'case' ? [file] : (file[level] ?? []));

/** Runs `work` with one more row in the table, as a later release would have. */
export function withTerm(level, key, term, work) {
  TERMS[level][key] = term;
  try {
    work();
  } finally {
    Reflect.deleteProperty(TERMS[level], key);
  }
}

/** Three fictional parties. Between them, the entries of its lists have every term that dates a proposal. */
export const fullCase = () =>
  caseFile({
    version: 2,
    payments: true,
    instalments: { count: 3, everyMonths: 12, interest: '6' },
    deficiency: 'capital',
    defaults: { occasion: 'separation' },
    firm: { name: 'Harbour Joinery' },
    dates: { closing: '2027-03-31' },
    agreement: { off: ['records'] },
    parties: [
      {
        id: 'ana',
        name: 'Ana',
        share: '2',
        capital: '10.00',
        loan: '8.00',
        maxPayment: '20.00',
        maxDeferred: '30.00',
        beforeAdvice: { maxPayment: '15' },
        legalName: 'Ana Example',
        address: '1 Example Street',
        security: 'A charge on the van',
      },
      { id: 'ben', name: 'Ben', insolvent: true },
      { id: 'cy', name: 'Cy' },
    ],
    items: [
      {
        id: 'van',
        name: 'Van',
        type: 'asset',
        value: '100.00',
        values: { ana: '110.00' },
        cost: '3.00',
        costs: { ana: '4.00' },
        lien: '5.00',
        lockedTo: 'ana',
        notFor: ['ben'],
        salePrice: '90.00',
        range: { low: '1.00', high: '200.00' },
        note: 'Dented',
        creditor: 'Example Finance',
        reference: 'EX 123',
        valueSource: 'A dealer’s quote',
        consent: 'Example Finance',
      },
      { id: 'saw', name: 'Saw', value: '60' },
      { id: 'lathe', name: 'Lathe', value: '70' },
      { id: 'tax', name: 'Tax', type: 'liability', value: '9', payOff: 'may' },
      { id: 'blades', name: 'Blades', value: '2', goesWith: 'saw' },
      { id: 'suit', name: 'Lawsuit', value: '12', sharedBy: ['ana', 'ben'] },
    ],
    groups: [
      { id: 'kit', name: 'Kit', rule: 'together', items: ['saw'], parties: ['ana'], amount: '7.00' },
      { id: 'one', name: 'One', rule: 'best', items: ['saw', 'lathe'], count: 1 },
    ],
  });
