// The front door: what the window may use of this folder.
export { advisedPaymentsIn, type AdvisedPayment } from './advised-payments.ts';
export { entitlementsAfterFixedSales } from './entitlement.ts';
export { limitsShownBy, type ShownLimit } from './limits-shown.ts';
export { totalsOf } from './totals.ts';
