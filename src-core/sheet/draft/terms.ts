// The terms of a settlement that a sheet suggests: a partner's loan, and a debt that goes with an asset.
import type { Amount } from '../../money/amount.ts';
import type { Money } from '../certificate/statement.ts';
import { highest } from '../columns/column.ts';
import type { SheetChoices } from '../model/choices.ts';
import { quoted } from '../model/findings.ts';
import type { Offer } from '../model/preview.ts';
import { containing, without } from '../words/match.ts';
import { DEBT } from '../words/rows.ts';
import { isFiller } from '../words/sections.ts';
import { ownerOfAccount, partyCalled } from './capital.ts';
import type { Item } from './items.ts';

export const LOAN = containing(
  'loans?, advances?, due (to|from), owed (to|by), current (account|a c), *darlehen, pret, compte courant, prestamo, *lening, emprestimo',
);
const MORTGAGE = containing(
  'mortgages?, hypothe[kq]*, grundschuld, hipoteca*, mutuo, ipoteca*, hypotheek, hipoteka',
);
const SECURED = containing(
  'loans?, finance, financing, hire purchase, hp, lease, *darlehen, *kredit, emprunt, prestamo, *lening',
);
const BUILDING =
  containing(`freehold, buildings?, premises, property, house, workshop, warehouse, barn, farm(house)?, *gebaude, halle, immeuble, batiment
  edificio, inmueble, imovel, immobile, fabbricat[oi], pand, gebouw*, *fastighet`);
const COMMON = containing(
  'bank, on, to, from, payable, office, account, equipment, finance, financing, secured',
);
/** More debts than this are no list to pair off by their words. */
const MOST_DEBTS = 200;

export interface Loan {
  readonly item: Item;
  readonly party: string;
  /** What the firm owes the party; negative if the party owes the firm. */
  readonly amount: Amount;
}

export interface Terms {
  readonly loans: readonly Loan[];
  /** The item that each item goes with. */
  readonly leaders: ReadonlyMap<Item, Item>;
  readonly offers: readonly Offer[];
}

function keyOf({ account }: Item): string {
  return account.entry.key;
}

/** A party's loan has one amount, and nothing else hangs on it. */
function canBeLoan({ value, figures, account }: Item): boolean {
  return value !== null && figures.size === 0 && !account.entry.lien && !account.entry.cost;
}

function loanIn(item: Item, parties: readonly string[], chosen: string | undefined): Loan | undefined {
  const { label } = item.account.entry;
  const soundsLent = item.kind === 'debt' || (item.kind === 'asset' && LOAN.test(label));
  const suggested = soundsLent && item.value ? ownerOfAccount(item.account, parties) : undefined;
  const party = chosen ? partyCalled(chosen, parties) : suggested;
  if (party === undefined || !canBeLoan(item)) return undefined;
  return { item, party, amount: (item.kind === 'debt' ? 1 : -1) * (item.value ?? 0) };
}

function tellingWords(label: string): string[] {
  return [DEBT, MORTGAGE, COMMON]
    .reduce(without, label)
    .split(' ')
    .filter((word) => word.length > 1 && !isFiller(word));
}

/** The one asset that shares most words with "Van loan", or the one building for a bare "Mortgage". */
function securityFor(debt: Item, assets: readonly Item[]): Item | undefined {
  const { label } = debt.account.entry;
  const isMortgage = MORTGAGE.test(label);
  if (!isMortgage && !SECURED.test(label)) return undefined;
  const words = tellingWords(label);
  const shared = ({ account }: Item): number =>
    account.entry.label.split(' ').filter((word) => words.includes(word)).length;
  const named = highest(assets.filter(shared), shared);
  const found =
    named.length === 0 && isMortgage
      ? assets.filter(({ account }) => BUILDING.test(account.entry.label))
      : named;
  return found.length === 1 ? found[0] : undefined;
}

function loanOffer({ item, party, amount }: Loan, isTaken: boolean, money: Money): Offer {
  const key = keyOf(item);
  const what = amount < 0 ? `${party}’s debt to the firm` : `${party}’s loan to the firm`;
  return {
    row: key,
    message: `Take ${quoted(item.name)} as ${what}, ${money(Math.abs(amount))}, and not as an item.`,
    isTaken,
    take: {
      label: what,
      choices: { loans: { [key]: party } },
      settings: [{ choice: 'loans', key, target: party }],
    },
    leave: { loans: { [key]: '' } },
  };
}

function followerOffer(follower: Item, leader: Item, isTaken: boolean): Offer {
  const [key, target] = [keyOf(follower), keyOf(leader)];
  return {
    row: key,
    message: `Let ${quoted(follower.name)} go with ${quoted(leader.name)}, to whoever gets that.`,
    isTaken,
    take: {
      label: leader.name,
      choices: { goesWith: { [key]: target } },
      settings: [{ choice: 'goesWith', key, target }],
    },
    leave: { goesWith: { [key]: '' } },
  };
}

export function termsOf(
  items: readonly Item[],
  parties: readonly string[],
  choices: SheetChoices,
  money: Money,
): Terms {
  const possibleLoans = items.flatMap((item) => loanIn(item, parties, choices.loans?.[keyOf(item)]) ?? []);
  const loans = possibleLoans.filter(({ item }) => choices.loans?.[keyOf(item)]);
  const lent = new Set(possibleLoans.map(({ item }) => item));
  const others = items.filter((item) => !loans.some((loan) => loan.item === item));
  const assets = others.filter(({ kind }) => kind === 'asset');
  const suggestsPairs = others.filter(({ kind }) => kind === 'debt').length <= MOST_DEBTS;

  const pairs = others.flatMap((item) => {
    const chosen = choices.goesWith?.[keyOf(item)];
    const mayFollow = suggestsPairs && item.kind === 'debt' && Boolean(item.value) && !lent.has(item);
    const suggested = !chosen && mayFollow ? securityFor(item, assets) : undefined;
    const leader = chosen ? others.find((other) => keyOf(other) === chosen) : suggested;
    return leader ? [{ item, leader, isTaken: Boolean(chosen) }] : [];
  });
  return {
    loans,
    leaders: new Map(pairs.filter(({ isTaken }) => isTaken).map(({ item, leader }) => [item, leader])),
    offers: [
      ...possibleLoans.map((loan) => loanOffer(loan, loans.includes(loan), money)),
      ...pairs.map(({ item, leader, isTaken }) => followerOffer(item, leader, isTaken)),
    ],
  };
}
