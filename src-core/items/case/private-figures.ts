import { JOINT } from '../../common/audience.ts';
import { shortened } from '../../common/digest.ts';
import type { Explanation } from '../explain/explanation.ts';
import { termsDigest } from './digest.ts';
import type { Firm, Group, Party } from './model.ts';
import { itemKeys } from './terms.ts';
import { viewOf } from './view.ts';

/** A rule that binds only some parties says how they value things, so it is as private as a figure. */
export function isShared(firm: Firm, group: Group): boolean {
  return group.parties.length === firm.parties.length;
}

/** Goes by what was entered, so that a figure which happens to equal the agreed one does not show. */
export function hasPrivateFigures(firm: Firm, { id, groups }: Party): boolean {
  const keys = itemKeys((term) => term.seenBy === 'owner');
  const namesThem = (figures: unknown): boolean =>
    typeof figures === 'object' && figures !== null && Object.hasOwn(figures, id);
  return (
    groups.some((group) => !isShared(firm, group)) ||
    firm.file.items.some((item) => keys.some((key) => namesThem(item[key])))
  );
}

type Fingerprint = Explanation['fingerprint'];

/** A shorter salt could be guessed along with a figure. */
const SHORTEST_SALT = 16;

/** Without a salt, anyone could test a guessed figure against a digest of all the terms. */
function takeFingerprint(firm: Firm): Fingerprint {
  const { salt = '' } = firm.file;
  const short = (digest: string): string => shortened(digest, 20);
  if (salt.length >= SHORTEST_SALT) return { digest: short(termsDigest(firm, salt)), covers: 'all-terms' };
  const { file } = viewOf(firm.file, JOINT);
  const none = new Float64Array();
  const parties = firm.parties.map((party) => ({ ...party, rewards: none, costs: none, leastCash: 0 }));
  const groups = firm.groups.filter((group) => isShared(firm, group));
  return { digest: short(termsDigest({ ...firm, file, parties, groups })), covers: 'shared-terms' };
}

const fingerprints = new WeakMap<Firm, Fingerprint>();

/** Kept per case, since a case is explained again at every move of an item. */
export function fingerprintOf(firm: Firm): Fingerprint {
  const fingerprint = fingerprints.get(firm) ?? takeFingerprint(firm);
  fingerprints.set(firm, fingerprint);
  return fingerprint;
}
