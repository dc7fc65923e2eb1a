// An error is a code, a path and values until it is shown. To add one, write its line in a catalogue under
// `english/`, and call `fault` or `faultAt` with its code.

import type { Path, Place, Site } from '../basics/place.ts';
import type { CATALOGUE } from './english/catalogue.ts';

export type Code = keyof typeof CATALOGUE;

/** What a code's wording needs: one object of values, or nothing. */
export type Values<Of extends Code> = Parameters<(typeof CATALOGUE)[Of]>;

/** What is wrong with some input. It is plain data, so it can cross processes. */
export type Fault<Of extends Code = Code> = {
  [Each in Of]: {
    readonly code: Each;
    readonly path: Path;
    readonly values: Values<Each>[0];
    readonly place?: Place;
  };
}[Of];

/** Another fault will do as the site, to put plainer words in its stead. */
export function faultAt<Of extends Code>(
  { path, place }: Site,
  code: Of,
  ...[values]: Values<Of>
): Fault<Of> {
  return { code, path, values, ...(place && { place }) };
}

/** A fault of the input as a whole. */
export function fault<Of extends Code>(code: Of, ...values: Values<Of>): Fault<Of> {
  return faultAt({ path: [] }, code, ...values);
}
