import { compileCase } from '../../src-core/case/compile.ts';
import { termsDigest } from '../../src-core/case/digest.ts';
import { certify } from '../../src-core/fairness/certificate.ts';
import { divisionOf } from '../../src-core/result/read.ts';
import { toResult } from '../../src-core/result/write.ts';
import type { ItemsCaseFile, SavedProposal } from '../../src-core/case/schema.ts';
import { digitsOf } from '../../src-core/money/currency.ts';
import { toDecimal } from '../../src-core/money/amount.ts';
import type { Remedy } from '../../src-core/result/schema.ts';
import { amountIn } from '../amounts.ts';
import { newId } from './entries.ts';
import { changeItems } from './items.ts';

export function withProposal(file: ItemsCaseFile, { result, terms }: SavedProposal): ItemsCaseFile {
  return { ...file, goal: result.goal, proposal: { result, terms } };
}

/**
 * Locks an item to the party who holds it, or lifts its lock, in a case without problems. A current proposal stays
 * current. A lock only takes rivals away, so a proof outlives it; advice that was found under the old terms does not.
 */
export function withLock(file: ItemsCaseFile, item: string, party: string | undefined): ItemsCaseFile {
  const locked = changeItems(file, [{ id: item, changes: { lockedTo: party } }]);
  if (file.proposal?.terms !== termsDigest(compileCase(file))) return locked;
  const { result } = file.proposal;
  const firm = compileCase(locked);
  const provenance = {
    goal: result.goal,
    method: result.method,
    proven: result.proven && party !== undefined,
  };
  const kept = toResult(firm, certify(firm, divisionOf(firm, result)), provenance);
  return { ...locked, proposal: { result: kept, terms: termsDigest(firm) } };
}

export function addScenario(
  file: ItemsCaseFile,
  name: string,
  { result, terms }: SavedProposal,
): ItemsCaseFile {
  return { ...file, scenarios: [...(file.scenarios ?? []), { id: newId('scenario'), name, result, terms }] };
}

export function renameScenario(file: ItemsCaseFile, id: string, name: string): ItemsCaseFile {
  return { ...file, scenarios: file.scenarios?.map((each) => (each.id === id ? { ...each, name } : each)) };
}

export function removeScenario(file: ItemsCaseFile, id: string): ItemsCaseFile {
  return { ...file, scenarios: file.scenarios?.filter((each) => each.id !== id) };
}

/** Changes the terms as a remedy says, and no further: nobody is let pay whom it does not name. */
export function applyRemedy(file: ItemsCaseFile, change: Remedy['change']): ItemsCaseFile {
  if ('item' in change) {
    const changes = change.kind === 'lift-lock' ? { lockedTo: undefined } : { notFor: undefined };
    return changeItems(file, [{ id: change.item, changes }]);
  }
  const read = (text: string | undefined): number => amountIn(text, file.currency) ?? 0;
  const parties = file.parties.map((party) => {
    const extra = change.payers.find((payer) => payer.party === party.id)?.amount;
    if (change.kind === 'allow-payments') {
      return change.payers.length === 0 ? party : { ...party, maxPayment: extra ?? '0' };
    }
    if (extra === undefined || party.maxPayment === undefined) return party;
    return { ...party, maxPayment: toDecimal(read(party.maxPayment) + read(extra), digitsOf(file.currency)) };
  });
  return { ...file, payments: true, parties };
}
