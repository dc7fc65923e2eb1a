import { strFromU8, unzipSync } from 'fflate';
import type { LegalDocument } from '../../src-core/document/legal.ts';

const reference = (to: string) => ({ kind: 'reference', to }) as const;

/** A short agreement with one of everything. `text` stands wherever a user's own can. */
export function legalDocument(text = 'Ana Ruiz', { signers = 2, rows = 3 } = {}): LegalDocument {
  const columns = [{ label: 'Asset', weight: 3 }, { label: 'To' }, { label: 'Value', figures: true }];
  const assets = Array.from({ length: rows }, (_, at) => ({ cells: [`Asset ${at + 1}`, text, '$1,250.50'] }));
  return {
    label: 'Dissolution agreement',
    title: `Firm of ${text}`,
    byline: [`Prepared by ${text}`],
    marking: 'Draft, subject to contract',
    footer: 'Division 1234',
    notice: 'This is a draft for lawyers.',
    clauses: [
      {
        id: 'parties',
        title: 'Parties',
        provisions: [
          {
            id: 'parties.who',
            text: ['The ', { kind: 'term', text: 'Partners' }, ' are:'],
            points: [[`${text} 1,250.50 €;`], ['Ben, of ', { kind: 'blank', label: 'address' }, '.']],
          },
          {
            id: 'parties.see',
            text: [
              'See clause ',
              reference('pay'),
              ' and clause ',
              reference('pay.late'),
              ' and Schedule ',
              reference('debts'),
              '.',
            ],
            points: [],
          },
        ],
      },
      {
        id: 'pay',
        title: 'Payments',
        provisions: [
          {
            id: 'pay.when',
            text: ['Those in clause ', reference('parties.who'), ' pay:'],
            points: [['at closing.']],
          },
          { id: 'pay.late', text: ['Late sums bear interest.'], points: [] },
        ],
      },
    ],
    signatures: {
      title: 'Signatures',
      statement: 'The Partners agree.',
      signers: Array.from({ length: signers }, (_, at) => `${text} no. ${at + 1}`),
    },
    schedules: [
      {
        id: 'assets',
        title: 'Assets',
        blocks: [
          { kind: 'heading', level: 2, text },
          {
            kind: 'table',
            columns,
            rows: [
              { cells: ['Kept'], role: 'section' },
              ...assets,
              { cells: ['Van', '[taker]', '$9.00'], blanks: [1] },
              { cells: ['Total', '', '$3,760.50'], role: 'total' },
            ],
          },
        ],
      },
      { id: 'debts', title: 'Debts', blocks: [{ kind: 'paragraph', text: 'There are none.' }] },
    ],
  };
}

/** The parts of a DOCX, as text by their paths. */
export function partsOf(bytes: Uint8Array): Record<string, string> {
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));
}
