import type { ItemsCaseFile } from '../../src-core/items/case/index.ts';
import { nameKey, withSheet, type Stake } from '../../src-core/items/edit/index.ts';
import { listed, quoted, type Preview } from '../../src-core/sheet/index.ts';
import type { AmountTexts } from '../locale/amounts.ts';

/** A sentence for each party whose capital, or loan, the sheet has otherwise than the case. */
export function stakeConflicts(
  file: ItemsCaseFile,
  sheet: ItemsCaseFile,
  stake: Stake,
  amounts: AmountTexts,
): string[] {
  const replaced = withSheet(file, { ...sheet, items: [] }, [stake]).parties;
  return file.parties.flatMap((party, at) => {
    const [inCase, inSheet] = [party[stake], replaced[at][stake]].map((stored) => amounts.shown(stored));
    if (party[stake] === undefined || inCase === inSheet) return [];
    return `The ${stake} of ${replaced[at].name} is ${inCase} in the case, and ${inSheet} in the sheet.`;
  });
}

/** A sentence for each loan that the case would hold both as an item and as a party's. */
export function loansCountedTwice(file: ItemsCaseFile, { offers, rows }: Preview): string[] {
  const items = new Set(file.items.map(nameKey));
  const lenders = new Set(file.parties.filter(({ loan }) => loan !== undefined).map(nameKey));
  return offers.flatMap(({ row, isTaken, take }) => {
    const lender = take.choices.loans?.[row];
    if (lender === undefined) return [];
    const name = rows.find(({ key }) => key === row)?.name ?? '';
    if (isTaken && items.has(nameKey({ name })))
      return `The case already has ${quoted(name)} as an item. Remove that afterwards, or the loan is counted twice.`;
    if (!isTaken && lenders.has(nameKey({ name: lender })))
      return `The case already has a loan for ${lender}. If ${quoted(name)} is that loan, take it as such or leave it out, or it is counted twice.`;
    return [];
  });
}

/** What adding the sheet would do to the case besides lengthening its list. */
export function cautionsAboutSheet(file: ItemsCaseFile, sheet: ItemsCaseFile): string[] {
  const [parties, items] = [file.parties, file.items].map((list) => new Set(list.map(nameKey)));
  const strangers = file.parties.some(nameKey)
    ? sheet.parties.filter((party) => !parties.has(nameKey(party)))
    : [];
  const repeated = sheet.items.filter((item) => items.has(nameKey(item)));
  const names = (entries: readonly { name: string }[]): string =>
    listed(entries.map(({ name }) => quoted(name)));
  const namesParties = !file.parties.some(nameKey) && sheet.parties.length > 0;
  const hasShares = file.parties.some(({ share }) => share !== undefined);
  return [
    ...(namesParties && !hasShares
      ? ['The parties will have equal shares. If that is wrong, change them afterwards under Parties.']
      : []),
    ...(strangers.length > 0
      ? [
          `This would bring ${names(strangers)} into the case, each with a share. A column for a present party must be headed by their name.`,
        ]
      : []),
    ...(repeated.length > 0
      ? [
          `The case already has ${names(repeated)}, which would then be counted twice. Leave out any row that is not new.`,
        ]
      : []),
  ];
}
