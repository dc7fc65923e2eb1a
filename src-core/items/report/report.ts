import { divisionMark } from '../../common/division-mark.ts';
import { addressTo, bylineOf, type Letterhead } from '../../common/letterhead.ts';
import type { ReportDocument } from '../../document/document.ts';
import { amountFormatter } from '../../money/amount.ts';
import type { Explanation } from '../explain/explanation.ts';
import { appendix, signatures } from './appendix.ts';
import { comparisons } from './comparisons.ts';
import { entitlementChart, entitlements } from './entitlements.ts';
import { ownFigures } from './figures.ts';
import { options } from './options.ts';
import { schedules, settlement, terms } from './schedules.ts';
import type { Subject } from './subject.ts';
import { hasRoomyFirstPage, summary } from './summary.ts';

/** Lays out all that an explanation holds. What its audience may see has been decided already. */
export function layOutReport(explanation: Explanation, letterhead: Letterhead): ReportDocument {
  const { audience, lots, currency, locale, title, fingerprint } = explanation;
  const reader = lots.find((lot) => audience.kind === 'party' && lot.party === audience.id);
  const subject: Subject = { ...explanation, money: amountFormatter(currency, locale), reader };
  const mark = divisionMark(lots.map(({ party, items, cash }) => [party, items.map(({ id }) => id), cash]));
  return {
    ...addressTo(audience, reader?.name),
    title: title.trim() || 'Division of assets and debts',
    byline: bylineOf({ locale, ...letterhead }),
    footer: `Case ${fingerprint.digest}  ·  Division ${mark}`,
    blocks: [
      ...summary(subject),
      { kind: 'page-break' },
      ...schedules(subject),
      ...settlement(subject),
      ...terms(subject),
      ...entitlements(subject),
      ...(hasRoomyFirstPage(subject) ? [] : entitlementChart(subject)),
      ...comparisons(subject),
      ...options(subject),
      ...ownFigures(subject),
      ...signatures(subject),
      ...appendix(subject, mark, letterhead.version),
    ],
  };
}
