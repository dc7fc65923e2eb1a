import type { ItemEntry, PartyEntry } from '../../../src-core/items/case/index.ts';
import { suits, type Fate } from '../../../src-core/items/edit/index.ts';
import type { MenuEntry } from '../../components/menu.ts';
import { FREE_CASH, PLAIN_FATES, type FateWords } from './fate-words.ts';

/** A fate that needs some parties or an item to be picked. */
export type OpenFate = Extract<Fate['kind'], 'not-for' | 'shared' | 'follows'>;

interface Actions {
  readonly give: (fate: Fate) => void;
  readonly ask: (kind: OpenFate) => void;
}

/** The fates that at least one of the items can have. */
export function fateMenu(
  items: readonly ItemEntry[],
  parties: readonly PartyEntry[],
  words: FateWords,
  { give, ask }: Actions,
): MenuEntry[] {
  const offered = (kind: Fate['kind'], ...entries: MenuEntry[]): MenuEntry[] =>
    items.some((item) => suits(item, kind)) ? entries : [];
  const plain = (kind: keyof typeof PLAIN_FATES): MenuEntry[] =>
    offered(kind, { label: PLAIN_FATES[kind], run: () => give({ kind }) });
  const open = (kind: OpenFate, label: string): MenuEntry[] => offered(kind, { label, run: () => ask(kind) });
  const toParties = parties.map(({ id }, party): MenuEntry => {
    const fate: Fate = { kind: 'party', party: id };
    return { label: words.of(fate), party, run: () => give(fate) };
  });
  const isAllCash = items.every(({ type }) => type === 'cash');
  const sections = [
    [
      { label: isAllCash ? FREE_CASH : PLAIN_FATES.any, run: () => give({ kind: 'any' }) },
      ...offered('party', ...toParties),
      ...open('not-for', 'Not to…'),
    ],
    [...plain('sold'), ...plain('paid'), ...plain('may-be-paid')],
    [...open('shared', 'Kept together by…'), ...open('follows', 'Goes with…')],
  ];
  return sections.flatMap((entries) => entries.map((entry, at) => ({ ...entry, apart: at === 0 })));
}
