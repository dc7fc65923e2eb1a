// Fictional firms, and their reports as text.
import stringWidth from 'string-width';
import { renderText } from '../../src-core/document/terminal.ts';
import { caseFile } from '../support/cases.ts';
import { documentOf, solved } from './support.ts';

export const firmWith = (keys) => caseFile({ version: 2, goal: 'entitled', payments: true, ...keys });

/** Everything is sold, and Colin is insolvent. `press` and `tax` change those items. */
export function allSold({ press = {}, tax = {}, ...keys } = {}) {
  const notFor = ['asha', 'brian', 'colin'];
  return firmWith({
    deficiency: 'capital',
    parties: [
      { id: 'asha', name: 'Asha', share: '40', capital: '90000' },
      { id: 'brian', name: 'Brian', share: '35', capital: '30000', loan: '10000' },
      { id: 'colin', name: 'Colin', share: '25', capital: '-18000', insolvent: true },
    ],
    items: [
      { id: 'shop', name: 'Workshop', value: '81000', salePrice: '81000', notFor },
      { id: 'press', name: 'Press', value: '40000', salePrice: '28000', notFor, ...press },
      { id: 'tax', name: 'Tax', type: 'liability', value: '60000', payOff: 'must', ...tax },
    ],
    ...keys,
  });
}

/** Helen retires. The others keep the surgery, and a lawsuit. */
export function retiring(...more) {
  const sharedBy = ['david', 'sara'];
  const range = { low: '0', high: '90000' };
  return firmWith({
    defaults: { occasion: 'retirement', leaver: 'helen' },
    parties: [
      { id: 'helen', name: 'Helen', share: '40', capital: '100000' },
      { id: 'david', name: 'David', share: '35', capital: '70000' },
      { id: 'sara', name: 'Sara', share: '25', capital: '30000' },
    ],
    items: [
      { id: 'surgery', name: 'Surgery', value: '295000', sharedBy },
      { id: 'suit', name: 'Lawsuit', type: 'liability', value: '30000', range, sharedBy },
      ...more,
    ],
  });
}

export async function reportFor(file, audience) {
  const document = documentOf(await solved(file, audience));
  const end = document.blocks.findIndex(({ kind }) => kind === 'page-break');
  const textOf = (blocks) => renderText({ ...document, blocks }, 2000, stringWidth);
  return { whole: textOf(document.blocks), firstPage: textOf(document.blocks.slice(0, end)) };
}
