// The front door: what the window may use of this folder.
export { audienceAmong, JOINT, MEDIATOR, type Audience } from './audience.ts';
export { distinctName } from './field-reader.ts';
export { newId } from './ids.ts';
export { printableLocale, type Letterhead } from './letterhead.ts';
