import { addressTo, bylineOf, type Letterhead } from '../../common/letterhead.ts';
import { heading, note } from '../../document/blocks.ts';
import type { Block, ReportDocument } from '../../document/document.ts';
import type { Explanation } from '../explain/explanation.ts';
import { accountBlocks, entitlementChart } from './accounts.ts';
import { appendix } from './appendix.ts';
import { comparisons } from './comparisons.ts';
import { disputeBlocks } from './disputes.ts';
import { ownFigures } from './figures.ts';
import { footerOf } from './mark.ts';
import { options } from './options.ts';
import { ownComparisons } from './party-comparisons.ts';
import { partyPage } from './party-first-page.ts';
import { ownInputs } from './party-inputs.ts';
import { paymentBlocks } from './payments.ts';
import { roomUnder } from './room.ts';
import { schedules, terms, valueSources } from './schedules.ts';
import { partySubjectOf, subjectOf, type PartySubject, type Subject } from './subject.ts';
import { summary, verdictCallout } from './summary.ts';

const PAGE_BREAK: Block = { kind: 'page-break' };

const titled = (title: string, blocks: Block[]): Block[] =>
  blocks.length > 0 ? [heading(title), ...blocks] : [];

/** Every sum of the settlement, at agreed values. */
function settlement(subject: Subject, chart: readonly Block[] = []): Block[] {
  return [
    ...schedules(subject),
    ...valueSources(subject),
    ...titled('Cash and payments', paymentBlocks(subject)),
    ...titled('The accounts', accountBlocks(subject)),
    ...chart,
    ...titled('Values that are not settled', disputeBlocks(subject)),
    ...terms(subject),
  ];
}

/** The joint report, and the mediator's, whose subject alone has anything for the last three sections. */
function wholeReport(subject: Subject, room: number): Block[] {
  const firstPage = summary(subject, room);
  const hasChart = firstPage.some(({ kind }) => kind === 'bars');
  return [
    ...firstPage,
    PAGE_BREAK,
    ...settlement(subject, hasChart ? [] : entitlementChart(subject)),
    ...comparisons(subject),
    ...options(subject),
    ...ownFigures(subject),
  ];
}

function partyReport(subject: PartySubject, room: number): Block[] {
  const common = { ...subject, reader: undefined, terms: subject.particulars.jointTerms };
  return [
    ...partyPage(subject, room),
    PAGE_BREAK,
    ...ownInputs(subject),
    ...ownComparisons(subject),
    heading('The same for all: the whole settlement'),
    note(
      'From here to the end nothing is private, and every partner’s report says the same. It repeats the joint report, so that you can check your figures from this paper alone.',
    ),
    verdictCallout(common),
    ...settlement(common),
  ];
}

/** Lays out an explanation. Whose figures its audience may see has been decided already. */
export function layOutReport(explanation: Explanation, letterhead: Letterhead): ReportDocument {
  const subject = subjectOf(explanation);
  const forParty = partySubjectOf(subject);
  const head = {
    ...addressTo(subject.audience, subject.reader?.name),
    title: subject.title.trim() || 'Division of assets and debts',
    byline: bylineOf({ locale: subject.locale, ...letterhead }),
  };
  const room = roomUnder(head);
  return {
    ...head,
    footer: footerOf(explanation),
    blocks: [
      ...(forParty ? partyReport(forParty, room) : wholeReport(subject, room)),
      ...appendix(subject, letterhead.version),
    ],
  };
}
