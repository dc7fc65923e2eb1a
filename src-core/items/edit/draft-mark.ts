import type { ItemsCaseFile } from '../case/schema.ts';
import { changeSection } from './paper-facts.ts';

/** Who gets, owes and pays what. Own figures and the way in which the division was found are left out. */
function settlementIn({ proposal }: ItemsCaseFile): string {
  if (!proposal) return '';
  const { parties, sold, paid = [], schedule = [] } = proposal.result;
  const lots = parties.map(({ id, items, cash, agreed, due }) => [id, items, cash, agreed, due]);
  return JSON.stringify([lots, sold, paid, schedule]);
}

/** The agreement was no longer a draft, and an edit has changed the settlement that its lawyers saw. */
export function changesFinalSettlement(before: ItemsCaseFile, after: ItemsCaseFile): boolean {
  return before.agreement?.final === true && settlementIn(before) !== settlementIn(after);
}

/** The mark was lifted from one settlement, so another is a draft again. */
export function withDraftMarkIfDue(before: ItemsCaseFile, after: ItemsCaseFile): ItemsCaseFile {
  return changesFinalSettlement(before, after)
    ? changeSection(after, 'agreement', { final: undefined })
    : after;
}
