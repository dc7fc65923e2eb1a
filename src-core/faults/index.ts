// The front door: what the window may use of this folder.
export { amountCause } from './english/amounts.ts';
export { fault, type Fault } from './fault.ts';
export { InputError } from './input-error.ts';
export { orFault } from './or-fault.ts';
export { causeOf, sentenceOf } from './sentence.ts';
