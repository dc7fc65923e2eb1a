import { kindOf, partiesOf, type CaseFile } from '../../src-core/kinds.ts';
import type { CaseSummary } from '../contract/contract.ts';

/** What the list of cases shows, stored beside each so that listing reads none of them. */
export type Summary = Pick<CaseSummary, 'kind' | 'title' | 'parties' | 'net'>;

/** The summary, and the text in which a search looks. */
export function summarise(file: CaseFile): { summary: Summary; searchText: string } {
  const { kind, title } = file;
  const parties = partiesOf(file).map((party) => party.name);
  const { net, itemNames } = kindOf(file).outline(file);
  return {
    summary: { kind, title, parties, net },
    searchText: fold([title, ...parties, ...itemNames].join('\n')),
  };
}

/** Drops case and accents, so that "zoe" finds Zoë. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}
