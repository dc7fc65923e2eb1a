import { range } from '../../basics/numbers.ts';
import { howKept } from '../report/subject.ts';
import { numberOf, type Books } from './books.ts';
import { NIL, plus, shareOut, type Formula } from './formula.ts';
import type { ItemsSheet } from './items.ts';
import { shareCell, type Opening } from './opening.ts';
import { ROUNDING_NOTE } from './realisation.ts';
import { Sheet } from './sheet.ts';

/** A number is a party's place in the case. */
type Key = 'name' | 'net' | number;

export interface StakesSheet {
  readonly sheet: Sheet<Key>;
  /** By party: all their stakes. */
  readonly stakes: readonly Formula[];
}

/** What is kept together, split among those who keep it. Null if nothing is. */
export function stakesSheet(books: Books, items: ItemsSheet, opening: Opening): StakesSheet | null {
  const { shared, lots, digits } = books;
  if (shared.length === 0) return null;
  const keepers = range(lots.length).filter((party) => lots[party].stakes.length > 0);
  const sheet = new Sheet<Key>('Stakes', `Stakes in what is kept ${howKept(books)}`, books, [
    { key: 'name', label: 'Item', width: 44 },
    { key: 'net', label: 'Net' },
    ...keepers.map((party) => ({ key: party, label: lots[party].name })),
  ]);
  sheet.header();
  const shareRow = sheet.add({
    name: 'Share in the firm',
    ...sheet.each(keepers, (party) =>
      shareCell(books, lots[party].share, opening.partners[party].share.cell),
    ),
  });
  const rows = sheet.block(() => {
    shared.forEach(({ name, lines, holders }, at) => {
      const places = holders.map((party) => numberOf(books, party) - 1).sort((a, b) => a - b);
      const shares = places.map((party) => ({
        ...opening.partners[party].share,
        cell: sheet.address(shareRow, party),
      }));
      const row = sheet.nextRow;
      const whole = { amount: items.kept[at].amount, terms: [sheet.address(row, 'net')] };
      const partOf = shareOut(whole, shares, `(${shares.map(({ cell }) => cell).join('+')})`, digits);
      const others = (): Formula => plus(...places.slice(0, -1).map((party) => sheet.cell(row, party)));
      sheet.add({
        name: lines.length > 1 ? `${name}, with what goes with it` : name,
        net: items.kept[at],
        ...sheet.each(places, (party) => () => partOf(places.indexOf(party), others)),
      });
    });
  });
  const totals = sheet.each(['net', ...keepers], (key) => sheet.sum(rows, key));
  const total = sheet.add({ name: 'Total', ...totals }, { style: 'total' });
  sheet.notes(['Those who keep an item hold it in the ratio of their shares.', ROUNDING_NOTE]);
  return {
    sheet,
    stakes: lots.map((_, party) => (keepers.includes(party) ? sheet.cell(total, party) : NIL)),
  };
}
