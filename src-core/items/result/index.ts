// The front door: what the window may use of this folder.
export { byHand, type Certified } from './write.ts';
