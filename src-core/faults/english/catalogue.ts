import { CASE_FAULTS } from './cases.ts';
import { FIELD_FAULTS } from './fields.ts';
import { FILE_FAULTS } from './files.ts';
import { ITEM_FAULTS } from './items.ts';
import { NETWORK_FAULTS } from './network.ts';
import { PAPER_FAULTS } from './paper.ts';
import { SECRET_FAULTS } from './secrets.ts';
import { SHEET_FAULTS } from './sheet.ts';
import { STRIP_FAULTS } from './strip.ts';
import { TEXT_FAULTS } from './text.ts';

/**
 * The words for every code. Those of a fault that has a place follow the place and a colon, so they start in
 * lower case.
 */
export const CATALOGUE = {
  ...TEXT_FAULTS,
  ...FIELD_FAULTS,
  ...ITEM_FAULTS,
  ...STRIP_FAULTS,
  ...NETWORK_FAULTS,
  ...PAPER_FAULTS,
  ...SHEET_FAULTS,
  ...FILE_FAULTS,
  ...CASE_FAULTS,
  ...SECRET_FAULTS,
  /** For a sentence that was written elsewhere, as by a caller of the library. */
  worded: (v: { message: string }) => v.message,
};
