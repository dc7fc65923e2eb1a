import { InputError } from '../../src-core/faults/input-error.ts';
import { agreedNet } from '../../src-core/items/accounts/entitlement.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import type { CaseFile } from '../../src-core/kinds.ts';
import { toDecimal } from '../../src-core/money/amount.ts';
import type { CaseSummary } from '../contract/contract.ts';

/** What the list of cases shows, stored beside each so that listing reads none of them. */
export type Summary = Pick<CaseSummary, 'kind' | 'title' | 'parties' | 'net'>;

function netOf(file: CaseFile): Summary['net'] {
  if (file.kind !== 'items') return null;
  try {
    const firm = compileCase(file);
    const net = agreedNet(firm);
    return net === null ? null : { amount: toDecimal(net, firm.digits), currency: firm.currency };
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

function partyNames(file: CaseFile): string[] {
  return 'parties' in file ? file.parties.map((party) => party.name) : [];
}

export function summarise(file: CaseFile): Summary {
  return { kind: file.kind, title: file.title, parties: partyNames(file), net: netOf(file) };
}

/** Drops case and accents, so that "zoe" finds Zoë. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

export function searchTextOf(file: CaseFile): string {
  const items = file.kind === 'items' ? file.items.map((item) => item.name) : [];
  return fold([file.title, ...partyNames(file), ...items].join('\n'));
}
