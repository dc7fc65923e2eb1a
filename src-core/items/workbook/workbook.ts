import { addressTo, type Letterhead } from '../../common/letterhead.ts';
import type { WorkbookDocument } from '../../document/workbook.ts';
import { digitsOf, POINTS } from '../../money/currency.ts';
import type { ItemsCaseFile } from '../case/schema.ts';
import { viewOf } from '../case/view.ts';
import type { Explanation } from '../explain/explanation.ts';
import { footerOf } from '../report/mark.ts';
import type { Books } from './books.ts';
import { cashSheet } from './cash.ts';
import { creditorsSheet } from './creditors.ts';
import { itemsSheet } from './items.ts';
import { openingOf } from './opening.ts';
import { ownFiguresSheet } from './own-figures.ts';
import { partnersSheet } from './partners.ts';
import { paymentsSheet } from './payments.ts';
import { realisationSheet } from './realisation.ts';
import { stakesSheet } from './stakes.ts';
import { finishSummary } from './summary.ts';

function booksOf(explanation: Explanation, wholeFile: ItemsCaseFile): Books {
  const { audience, title, currency, lots } = explanation;
  const { file } = viewOf(wholeFile, audience);
  const reader = lots.find(({ party }) => audience.kind === 'party' && party === audience.id);
  return {
    ...explanation,
    file,
    entries: new Map(file.items.map((item) => [item.id, item])),
    digits: digitsOf(currency),
    subtitle: `${title}  ·  Amounts in ${currency === POINTS ? 'points' : currency}`,
    marking: addressTo(audience, reader?.name).marking ?? undefined,
  };
}

/** The settlement accounts. Of `file`, the sheets are given only the view of the explanation's audience. */
export function layOutAccounts(
  explanation: Explanation,
  file: ItemsCaseFile,
  letterhead: Letterhead,
): WorkbookDocument {
  const books = booksOf(explanation, file);
  const opening = openingOf(books, letterhead);
  const items = itemsSheet(books);
  const payments = paymentsSheet(books);
  const realisation = realisationSheet(books, items, opening);
  const stakes = stakesSheet(books, items, opening);
  const sources = { opening, items, payments, realisation, stakes };
  const partners = partnersSheet(books, sources);
  const cash = cashSheet(books, items, payments);
  const creditors = creditorsSheet(books, items);
  finishSummary(books, { ...sources, partners, cash, creditors });

  const parts = [
    opening,
    realisation,
    partners,
    items,
    stakes,
    cash,
    creditors,
    payments.isEmpty ? null : payments,
  ];
  const sheets = [...parts.map((part) => part?.sheet), ownFiguresSheet(books, items)];
  return {
    title: `Settlement accounts: ${books.title}`,
    digits: books.digits,
    footer: footerOf(explanation),
    sheets: sheets.flatMap((sheet) => sheet?.finished() ?? []),
  };
}
