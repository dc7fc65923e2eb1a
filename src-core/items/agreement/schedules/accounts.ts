// The accounts, in figures that can each be traced to a total in the other schedules.
import { sum } from '../../../basics/numbers.ts';
import { ledger, note, subheading } from '../../../document/blocks.ts';
import type { Row, Table } from '../../../document/document.ts';
import type { Schedule } from '../../../document/legal.ts';
import type { Amount } from '../../../money/amount.ts';
import type { AccountEntry, Accounts, Estate } from '../../explain/money-types.ts';
import { hasAgreedCosts, hasDifferences } from '../clauses/dues.ts';
import { namesOf, type Deal, type Partner } from '../deal/deal.ts';
import { burdenOf, debtsIn, worthOfAssets, type Holding } from '../deal/holdings.ts';
import { tableOf } from './table.ts';

type Blocks = Schedule['blocks'];

const nameOfGain = (gain: Amount): string => (gain < 0 ? 'Lacking' : 'Left over');

function windingUp({ money }: Deal, estate: Estate, { windingUp, gain }: Accounts): Table {
  const rowsOf = (entries: readonly AccountEntry[]): Row[] =>
    entries
      .filter(({ amount }) => amount !== 0)
      .map(({ label, amount }) => ({ cells: [label, money(amount)] }));
  const parts = [
    { label: 'All assets and cash, at agreed values', amount: estate.assets + estate.cash },
    { label: 'All debts', amount: estate.debts + estate.liens },
    // The list opens with the net value, which the two lines above make up.
    ...windingUp.slice(estate.net === 0 ? 0 : 1),
  ];
  const total: Row = { cells: [`${nameOfGain(gain)}, to be shared by Shares`, money(gain)], role: 'total' };
  return ledger(['The Firm', 'Amount'], [...rowsOf(parts), total]);
}

function dues(deal: Deal, { partners, gain }: Accounts): Table {
  const entries = partners.map((account, at) => ({ ...account, share: deal.partners[at].part }));
  return tableOf(deal, entries, [
    { label: 'Partner', words: ({ name }) => name, weight: 3 },
    { label: 'Share', words: ({ share }) => share },
    { label: 'Loan', amount: ({ loan }) => loan, ifAny: true },
    { label: 'Capital', amount: ({ capital }) => capital, ifAny: true },
    { label: `Part of what is ${nameOfGain(gain).toLowerCase()}`, amount: ({ shareOfGain }) => shareOfGain },
    { label: 'Due', amount: ({ due }) => due },
  ]);
}

function stakeIn({ sharedIds }: Holding, { stakes }: Partner): Amount {
  return sum(stakes.filter(({ id }) => sharedIds.includes(id)).map(({ net }) => net ?? 0));
}

function stakes(deal: Deal, holding: Holding): Blocks {
  const { holders } = holding;
  const who = holders.length === deal.partners.length ? 'all the Partners' : namesOf(holders);
  return [
    subheading(`Held together by ${who}`),
    tableOf(deal, holders, [
      { label: 'Partner', words: ({ name }) => name, weight: 3 },
      { label: 'Share', words: ({ share }) => share },
      { label: 'Part of these assets less these debts', amount: (holder) => stakeIn(holding, holder) },
    ]),
  ];
}

function lots(deal: Deal): Table {
  const entries = deal.partners.map((partner) => {
    const own = deal.holdings.find(({ holders }) => holders.length === 1 && holders[0] === partner);
    return {
      ...partner,
      assets: own ? worthOfAssets(own) : 0,
      debts: own ? 0 - (burdenOf(debtsIn(own)) ?? 0) : 0,
      together: sum(deal.shared.map((holding) => stakeIn(holding, partner))),
    };
  });
  return tableOf(deal, entries, [
    { label: 'Partner', words: ({ name }) => name },
    { label: 'Assets taken', amount: ({ assets }) => assets, ifAny: true },
    { label: 'Debts taken over', amount: ({ debts }) => debts, ifAny: true },
    { label: 'Held together', amount: ({ together }) => together, ifAny: true },
    { label: 'Money at Closing', amount: ({ cash, deferred }) => cash - deferred, ifAny: true },
    { label: 'Instalments', amount: ({ deferred }) => deferred, ifAny: true },
    { label: 'In all', amount: ({ total }) => total },
  ]);
}

function differences(deal: Deal, { partners }: Accounts): Blocks {
  if (partners.every(({ claims, accepted }) => claims === 0 && accepted === 0)) return [];
  const entries = partners.map((account, at) => ({ ...account, total: deal.partners[at].total }));
  return [
    subheading('Against the Dues'),
    tableOf(deal, entries, [
      { label: 'Partner', words: ({ name }) => name },
      { label: 'Receives in all', amount: ({ total }) => total },
      { label: 'Still owed, or owing', amount: ({ claims }) => 0 - claims, ifAny: true },
      { label: 'Due', amount: ({ due }) => due },
      {
        label: hasDifferences(deal) ? 'Difference accepted' : 'Rounding',
        amount: ({ accepted }) => accepted,
        ifAny: true,
      },
    ]),
  ];
}

function basis(deal: Deal): string {
  const { shared, later } = deal;
  return [
    'A minus sign marks what a Partner pays, bears or owes.',
    ...(hasAgreedCosts(deal) ? ['Assets and debts count after their agreed costs.'] : []),
    ...(shared.length > 0
      ? ['Each item that is held together is split separately, with what goes with it, to the smallest unit.']
      : []),
    ...(later.some(({ interest }) => interest !== 0)
      ? ['Interest comes on top, and is no part of a Due.']
      : []),
  ].join(' ');
}

export function accountsSchedule(deal: Deal): Blocks {
  const { estate, accounts } = deal;
  if (!estate || !accounts) return [];
  return [
    subheading('What there is to share'),
    windingUp(deal, estate, accounts),
    subheading('Each Partner’s Due'),
    dues(deal, accounts),
    ...deal.shared.flatMap((holding) => stakes(deal, holding)),
    subheading('What each Partner receives'),
    lots(deal),
    ...differences(deal, accounts),
    note(basis(deal)),
  ];
}
