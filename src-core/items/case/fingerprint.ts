import { JOINT } from '../../common/audience.ts';
import { shortened } from '../../common/digest.ts';
import { termsDigest } from './digest.ts';
import type { Firm } from './model.ts';

import { viewOf } from './view.ts';

/** What a report says of the terms that it comes from. */
export interface Fingerprint {
  readonly digest: string;
  /** `shared-terms` when the case has no salt, so that the private figures had to be left out. */
  readonly covers: 'all-terms' | 'shared-terms';
}

/** A shorter salt could be guessed along with a figure. */
const SHORTEST_SALT = 16;

/** Without a salt, anyone could test a guessed figure against a digest of all the terms. */
function takeFingerprint(firm: Firm): Fingerprint {
  const { salt = '' } = firm.file;
  const short = (digest: string): string => shortened(digest, 20);
  if (salt.length >= SHORTEST_SALT) return { digest: short(termsDigest(firm, salt)), covers: 'all-terms' };
  const { file } = viewOf(firm.file, JOINT);
  const none = new Float64Array();
  const parties = firm.parties.map((party) => ({ ...party, rewards: none, costs: none, leastAtClosing: 0 }));
  const groups = firm.groups.filter((group) => group.parties.length === parties.length);
  return { digest: short(termsDigest({ ...firm, file, parties, groups })), covers: 'shared-terms' };
}

const fingerprints = new WeakMap<Firm, Fingerprint>();

/** Kept per case, since a case is explained again at every move of an item. */
export function fingerprintOf(firm: Firm): Fingerprint {
  const fingerprint = fingerprints.get(firm) ?? takeFingerprint(firm);
  fingerprints.set(firm, fingerprint);
  return fingerprint;
}
