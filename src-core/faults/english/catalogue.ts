/**
 * The words for every code. Those of a fault that has a place follow the place and a colon, so they start in
 * lower case.
 */
export const CATALOGUE = {
  /** For a sentence that was written elsewhere, as by a caller of the library. */
  worded: (v: { message: string }) => v.message,
};
