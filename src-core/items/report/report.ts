import { addressTo, bylineOf, type Letterhead } from '../../common/letterhead.ts';
import { heading } from '../../document/blocks.ts';
import type { Block, ReportDocument } from '../../document/document.ts';
import type { Explanation } from '../explain/explanation.ts';
import { accountBlocks, entitlementChart } from './accounts.ts';
import { appendix, signatures } from './appendix.ts';
import { comparisons } from './comparisons.ts';
import { disputeBlocks } from './disputes.ts';
import { ownFigures } from './figures.ts';
import { footerOf, markOf } from './mark.ts';
import { options } from './options.ts';
import { paymentBlocks } from './payments.ts';
import { schedules, terms } from './schedules.ts';
import { subjectOf } from './subject.ts';
import { summary } from './summary.ts';

const titled = (title: string, blocks: Block[]): Block[] =>
  blocks.length > 0 ? [heading(title), ...blocks] : [];

/** Lays out all that an explanation holds. What its audience may see has been decided already. */
export function layOutReport(explanation: Explanation, letterhead: Letterhead): ReportDocument {
  const subject = subjectOf(explanation);
  const { audience, reader, sales, locale, title } = subject;
  const mark = markOf(explanation);
  const firstPage = summary(subject);
  return {
    ...addressTo(audience, reader?.name),
    title: title.trim() || 'Division of assets and debts',
    byline: bylineOf({ locale, ...letterhead }),
    footer: footerOf(explanation),
    blocks: [
      ...firstPage,
      { kind: 'page-break' },
      ...schedules(subject),
      ...titled(sales.length > 0 ? 'Sales, cash and payments' : 'Cash and payments', paymentBlocks(subject)),
      ...titled('The accounts', accountBlocks(subject)),
      ...(firstPage.some(({ kind }) => kind === 'bars') ? [] : entitlementChart(subject)),
      ...titled('Values that are not settled', disputeBlocks(subject)),
      ...terms(subject),
      ...comparisons(subject),
      ...options(subject),
      ...ownFigures(subject),
      ...signatures(subject),
      ...appendix(subject, mark, letterhead.version),
    ],
  };
}
