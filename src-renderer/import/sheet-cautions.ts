import type { ItemsCaseFile } from '../../src-core/items/case/index.ts';
import { nameKey, withSheet } from '../../src-core/items/edit/index.ts';
import { listed, quoted } from '../../src-core/sheet/index.ts';
import type { AmountTexts } from '../locale/amounts.ts';

/** A sentence for each party whose capital the sheet has otherwise than the case. */
export function capitalConflicts(file: ItemsCaseFile, sheet: ItemsCaseFile, amounts: AmountTexts): string[] {
  const replaced = withSheet(file, { ...sheet, items: [] }, true).parties;
  return file.parties.flatMap(({ capital }, at) => {
    const [inCase, inSheet] = [capital, replaced[at].capital].map((stored) => amounts.shown(stored));
    if (capital === undefined || inCase === inSheet) return [];
    return `The capital of ${replaced[at].name} is ${inCase} in the case, and ${inSheet} in the sheet.`;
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
  return [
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
