import { heading, ledger, note, paragraph } from '../../document/blocks.ts';
import type { Block, Row } from '../../document/document.ts';
import { signed, type Amount, type Money } from '../../money/amount.ts';
import type { Option } from '../options/option.ts';
import { sideBySide } from '../options/side-by-side.ts';

/** The options side by side, and then what each party gets under each. It is for the mediator's report alone. */
export function comparedOptions(options: readonly Option[], money: Money): Block[] {
  const figure = (amount: Amount | null): string => (amount === null ? '' : money(amount));
  const { columns, remarks } = sideBySide(options);
  const known = columns.map((column) => ({ name: column.heading, ...column.outcome }));
  const inAll = known.map(({ name, paid, sold, short, largestEnvy }) => ({
    cells: [name, money(paid), String(sold), figure(short), figure(largestEnvy)],
  }));
  const byParty = (known.at(0)?.lots ?? []).flatMap((first, party): Row[] => [
    { cells: [first.name], role: 'section' },
    ...known.map(({ name, lots }) => {
      const { cash, agreed, own, overSale } = lots[party];
      return {
        cells: [
          name,
          money(cash),
          figure(agreed),
          money(own),
          overSale === null ? '' : signed(money, overSale),
        ],
      };
    }),
  ]);
  return [
    heading('The options compared'),
    ...(remarks.length > 0 ? [paragraph(remarks.join(' '))] : []),
    ...options.flatMap(({ notes }) => (notes.length > 0 ? note(notes.join(' ')) : [])),
    ledger(['Option', 'Paid out of pocket', 'Assets sold', 'Short of dues', 'Largest envy'], inAll),
    ledger(['What each gets', 'Cash', 'Lot, agreed values', 'Lot, own figures', 'Against selling'], byParty),
    note(
      'A lot includes its cash. “Against selling” is the lot by the party’s own figures, less what selling everything would leave them.',
    ),
  ];
}
