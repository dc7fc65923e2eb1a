// The front door: what the window may use of this folder.
export { accountBlocks } from './accounts.ts';
export { disputeBlocks } from './disputes.ts';
export { paymentBlocks } from './payments.ts';
