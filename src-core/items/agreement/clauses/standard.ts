import { SALES, TOGETHER, TRANSFERS } from './assets.ts';
import type { StandardClause } from './clause.ts';
import { DEBTS_PAID, DEBTS_TAKEN, LATER_DEBTS } from './debts.ts';
import { DISPUTED_VALUES } from './disputed.ts';
import { DIFFERENCES, DUES, INSOLVENCY, NO_DUES, UNPAID } from './dues.ts';
import { GENERAL, LAW, RECORDS, RELEASE } from './general.ts';
import { PARTIES } from './parties.ts';
import { PAYMENTS } from './payments.ts';

/** The mediator's own clauses go between these two lists. */
export const OPENING_CLAUSES: readonly StandardClause[] = [
  PARTIES,
  DUES,
  TRANSFERS,
  SALES,
  DEBTS_PAID,
  DEBTS_TAKEN,
  PAYMENTS,
  TOGETHER,
  DISPUTED_VALUES,
  UNPAID,
  INSOLVENCY,
  DIFFERENCES,
  NO_DUES,
  LATER_DEBTS,
  RECORDS,
];

export const CLOSING_CLAUSES: readonly StandardClause[] = [RELEASE, LAW, GENERAL];
