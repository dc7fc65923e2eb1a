// The profit shares that are typed into the preview, since the reader takes none from a sheet.
import { sum } from '../../src-core/basics/index.ts';
import { causeOf } from '../../src-core/faults/index.ts';
import { readShares, type PartyEntry } from '../../src-core/items/case/index.ts';

/** As typed, by party id. An id comes from the name, so a share stays with its party when the list changes. */
export type TypedShares = Readonly<Partial<Record<string, string>>>;

/** Turns typed text into a share as a case stores it, or into nothing if it is blank. */
export type ShareParser = (text: string) => string | undefined;

export interface Shares {
  readonly parties: PartyEntry[];
  /** None was typed, so all are equal. */
  readonly areBlank: boolean;
  /** What is wrong with each party's share, if anything. */
  readonly problems: readonly (string | undefined)[];
  /** Each party's part of the whole. Undefined until the shares can be used. */
  readonly parts: readonly number[] | undefined;
}

export function sharesOf(inSheet: readonly PartyEntry[], typed: TypedShares, parse: ShareParser): Shares {
  const parties = inSheet.map((party): PartyEntry => {
    const share = Object.hasOwn(typed, party.id) ? parse(typed[party.id] ?? '') : undefined;
    return share === undefined ? party : { ...party, share };
  });
  const blanks = parties.filter(({ share }) => share === undefined).length;
  const areBlank = blanks === parties.length;
  const read = readShares(parties);
  const faults = 'faults' in read ? read.faults : [];
  const problems = parties.map((_party, at) => {
    const fault = faults.find(({ path }) => path[1] === at);
    return fault && causeOf(fault);
  });
  // A blank beside other shares would count as 1, unseen.
  const isUsable = 'shares' in read && (areBlank || blanks === 0);
  const parts = isUsable ? read.shares.map((share) => share / sum(read.shares)) : undefined;
  return { parties, areBlank, problems, parts };
}
