import type { Schedule } from '../../../document/legal.ts';
import type { Deal } from '../deal/deal.ts';
import { accountsSchedule } from './accounts.ts';
import { assetsSchedule } from './assets.ts';
import { checklist } from './checklist.ts';
import { debtsSchedule } from './debts.ts';
import { disputedSchedule } from './disputed.ts';
import { paymentsSchedule } from './payments.ts';

export interface StandardSchedule {
  /** What a wording calls it, besides its title. */
  readonly name: string;
  readonly title: string;
  readonly blocks: (deal: Deal, isPrinted: (id: string) => boolean) => Schedule['blocks'];
}

export function schedulesFor(
  { accounts, revalued }: Deal,
  isPrinted: (id: string) => boolean,
): StandardSchedule[] {
  const isRevalued = revalued.length > 0 && isPrinted('disputed');
  return [
    { name: 'assets', title: 'Assets', blocks: assetsSchedule },
    { name: 'debts', title: 'Debts', blocks: debtsSchedule },
    { name: 'payments', title: 'Payments', blocks: paymentsSchedule },
    ...(accounts ? [{ name: 'accounts', title: 'Accounts', blocks: accountsSchedule }] : []),
    ...(isRevalued ? [{ name: 'disputed', title: 'Disputed values', blocks: disputedSchedule }] : []),
    { name: 'checklist', title: 'Closing checklist', blocks: checklist },
  ];
}
