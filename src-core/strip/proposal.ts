import { parseDecimal, toDecimal } from '../money/amount.ts';
import { stripDigest } from './compile.ts';
import type { Strip } from './model.ts';

/** Whether the stored proposal was made for the case's figures, goal and tolerance as they are now. */
export function hasCurrentProposal(strip: Strip): boolean {
  const { digits, file } = strip;
  const { proposal, goal = 'envy-free', epsilon = toDecimal(1, digits) } = file;
  if (proposal?.terms !== stripDigest(strip) || proposal.result.goal !== goal) return false;
  const [wanted, used] = [epsilon, proposal.result.epsilon].map((text) => parseDecimal(text, digits));
  return 'amount' in wanted && 'amount' in used && wanted.amount === used.amount;
}
