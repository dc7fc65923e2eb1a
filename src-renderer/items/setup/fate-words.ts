import type { ItemEntry, ItemsCaseFile } from '../../../src-core/items/case/index.ts';
import { fateOf, mayLead, positionsOf, type Fate } from '../../../src-core/items/edit/index.ts';
import { listOf } from '../../../src-core/text/index.ts';
import { matchChoice } from '../../grid/cells.ts';
import { partyNames } from '../../locale/words.ts';

type Lists = Pick<ItemsCaseFile, 'parties' | 'items' | 'defaults'>;

/** The fates that name nobody and nothing. */
export const PLAIN_FATES = {
  any: 'Any party',
  sold: 'Sold',
  paid: 'Paid off',
  'may-be-paid': 'May be paid off',
} as const;

/** What `any` reads as for cash, which nobody takes whole. */
export const FREE_CASH = 'Paid out';

export function itemName({ name }: ItemEntry): string {
  return name.trim() || 'Unnamed item';
}

/** Goes between a case's fates and their words. */
export class FateWords {
  private readonly lists: Lists;
  private readonly partyNames: ReadonlyMap<string, string>;

  constructor(lists: Lists) {
    this.lists = lists;
    this.partyNames = new Map(partyNames(lists.parties).map((name, at) => [lists.parties[at].id, name]));
  }

  /** As a cell or the menu has it. */
  of(fate: Fate): string {
    switch (fate.kind) {
      case 'party':
        return `To ${this.named([fate.party])}`;
      case 'not-for':
        return `Not to ${this.named(fate.parties)}`;
      case 'shared':
        return `Kept by ${this.keepers(fate.parties)}`;
      case 'follows':
        return `With ${this.leaderName(fate.item)}`;
      case 'any':
      case 'sold':
      case 'paid':
      case 'may-be-paid':
        return PLAIN_FATES[fate.kind];
    }
  }

  ofItem(item: ItemEntry): string {
    const fate = fateOf(item, this.lists.parties);
    return item.type === 'cash' && fate.kind === 'any' ? FREE_CASH : this.of(fate);
  }

  /** What an item's fate means, in a sentence. */
  meaningFor(item: ItemEntry): string {
    const fate = fateOf(item, this.lists.parties);
    switch (fate.kind) {
      case 'any':
        return item.type === 'cash'
          ? 'It pays the debts that are paid off, and the rest evens out the lots.'
          : 'Any party may take it.';
      case 'party':
        return `It must go to ${this.named([fate.party])}.`;
      case 'not-for':
        return `It must not go to ${this.named(fate.parties)}.${item.payOff ? ' It may be paid off.' : ''}`;
      case 'sold':
        return 'It is sold, and no party may take it.';
      case 'paid':
        return 'It is paid off at closing. The parties pay in what the firm’s cash does not cover.';
      case 'may-be-paid':
        return 'It is paid off at closing, or a party takes it over.';
      case 'shared':
        return fate.parties.length === 1
          ? `${this.named(fate.parties)} keeps it.`
          : `${this.named(fate.parties)} keep it together, in the ratio of their shares.`;
      case 'follows':
        return `It goes wherever “${this.leaderName(fate.item)}” goes.`;
    }
  }

  /** Makes a reader of typed or pasted words. It knows the menu's fates, and those that the column shows. */
  reader(): (text: string) => Fate | undefined {
    const { parties, items } = this.lists;
    const fates: Fate[] = [
      ...(Object.keys(PLAIN_FATES) as (keyof typeof PLAIN_FATES)[]).map((kind) => ({ kind })),
      ...parties.map(({ id }): Fate => ({ kind: 'party', party: id })),
      ...items.filter(mayLead).map(({ id }): Fate => ({ kind: 'follows', item: id })),
      ...items.map((item) => fateOf(item, parties)),
    ];
    const byWords = new Map<string, Fate | undefined>();
    for (const fate of fates) {
      const words = this.of(fate);
      // Two items may have one name, and then the words mean neither.
      const isAmbiguous = byWords.has(words) && JSON.stringify(byWords.get(words)) !== JSON.stringify(fate);
      byWords.set(words, isAmbiguous ? undefined : fate);
    }
    const choices = [...byWords.keys()];
    return (text) => {
      if (byWords.has(text)) return byWords.get(text);
      if (text.toLowerCase() === FREE_CASH.toLowerCase()) return { kind: 'any' };
      const match = matchChoice(choices, text);
      return match === undefined ? undefined : byWords.get(choices[match]);
    };
  }

  private keepers(ids: readonly string[]): string {
    const { occasion, leaver = '' } = this.lists.defaults ?? {};
    const isAllButLeaver =
      this.partyNames.has(leaver) && !ids.includes(leaver) && ids.length === this.partyNames.size - 1;
    if (occasion === 'retirement' && isAllButLeaver && ids.length > 1) return 'those who stay';
    return ids.length === this.partyNames.size ? 'all' : this.named(ids);
  }

  private named(ids: readonly string[]): string {
    return listOf(ids.map((id) => this.partyNames.get(id) ?? id)) || 'nobody';
  }

  private leaderName(id: string): string {
    const position = positionsOf(this.lists.items).get(id);
    return position === undefined ? id : itemName(this.lists.items[position]);
  }
}
