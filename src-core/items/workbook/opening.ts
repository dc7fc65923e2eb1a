// The top of the first sheet: what the accounts are of, and the partners as the books have them.
import { bylineOf, type Letterhead } from '../../common/letterhead.ts';
import type { NumberCell } from '../../document/workbook.ts';
import { SHARE_DIGITS } from '../case/model.ts';
import { hasCapital, hasLoans, type Books } from './books.ts';
import type { Formula, Share } from './formula.ts';
import { entered, Sheet, type Rows } from './sheet.ts';

export type SummaryKey = 'label' | 'number' | 'share' | 'capital' | 'loan' | 'amount';

export interface Opening {
  readonly sheet: Sheet<SummaryKey>;
  readonly partners: readonly { readonly share: Share; readonly capital: Formula; readonly loan: Formula }[];
  readonly capital: Formula;
  readonly loans: Formula;
  /** The partners' rows, which their total follows. The dues are filled in once they are known. */
  readonly rows: Rows;
  /** The cell that holds the sum of the shares. */
  readonly allShares: string;
}

const DATES = [
  ['dissolution', 'Date of dissolution'],
  ['valuation', 'Date of the values'],
  ['closing', 'Date of closing'],
] as const;

function weightOf(share: string): number {
  const [whole, fraction = ''] = share.split('.');
  return Number(whole + fraction.padEnd(SHARE_DIGITS, '0'));
}

/** A share or a sum of shares, with as many decimals as any share has. */
export function shareCell({ lots }: Books, share: string, formula?: string): NumberCell {
  const decimals = Math.max(...lots.map((lot) => lot.share.split('.').at(1)?.length ?? 0));
  return { kind: 'number', number: Number(share), decimals, formula, style: formula ? undefined : 'entered' };
}

export function openingOf(books: Books, letterhead: Letterhead): Opening {
  const { file, lots, dates, marking } = books;
  const sheet = new Sheet<SummaryKey>('Summary', 'Settlement accounts', books, [
    { key: 'label', label: '', width: 52 },
    { key: 'number', label: '', width: 5 },
    { key: 'share', label: '' },
    { key: 'capital', label: 'Capital', isShown: hasCapital(books) },
    { key: 'loan', label: 'Loan to the firm', isShown: hasLoans(books) },
    { key: 'amount', label: '' },
  ]);
  if (marking) sheet.line(`${marking}. To pass the accounts on, use the joint workbook.`, 'marking');
  const firm = [file.firm?.name, file.firm?.address].filter((text) => text?.trim());
  for (const text of [firm.join(', '), bylineOf(letterhead).join('  ·  ')]) if (text) sheet.line(text);
  for (const [key, label] of DATES) {
    const day = dates[key];
    if (day) sheet.add({ label, amount: { kind: 'date', day } });
  }

  sheet.gap();
  sheet.subheader({
    label: 'Partner',
    number: 'No.',
    share: 'Share',
    capital: 'Capital',
    loan: 'Loan to the firm',
    amount: 'Due',
  });
  const rows = sheet.block(() => {
    lots.forEach(({ name, share, capital, loan }, at) => {
      const legalName = file.parties[at].legalName?.trim();
      sheet.add({
        label: legalName && legalName !== name ? `${name} (${legalName})` : name,
        number: { kind: 'number', number: at + 1, align: 'left' },
        share: shareCell(books, share),
        capital: entered(capital - loan),
        loan: entered(loan),
      });
    });
  });
  const total = sheet.add(
    {
      label: 'Total',
      share: shareCell(books, books.allShares, `ROUND(SUM(${sheet.area(rows, 'share')}),${SHARE_DIGITS})`),
      capital: sheet.sum(rows, 'capital'),
      loan: sheet.sum(rows, 'loan'),
    },
    { style: 'total' },
  );
  return {
    sheet,
    partners: lots.map(({ share }, at) => ({
      share: { weight: weightOf(share), cell: sheet.address(rows.first + at, 'share') },
      capital: sheet.cell(rows.first + at, 'capital'),
      loan: sheet.cell(rows.first + at, 'loan'),
    })),
    capital: sheet.cell(total, 'capital'),
    loans: sheet.cell(total, 'loan'),
    rows,
    allShares: sheet.address(total, 'share'),
  };
}
