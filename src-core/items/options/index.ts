// The front door: what the window may use of this folder.
export { listOptions, type FoundOptions } from './list.ts';
export type { Option, OptionLot, OptionOutcome } from './option.ts';
export { optionRequests } from './requests.ts';
export { sideBySide } from './side-by-side.ts';
