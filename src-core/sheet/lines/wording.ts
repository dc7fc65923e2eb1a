import { clueIn, type Clue } from '../words/natures.ts';
import {
  ALLOWANCE,
  DEPRECIATION,
  NOT_A_WRITE_DOWN,
  subjectOfTotal,
  SUBTRACTED,
  WITHDRAWN,
} from '../words/rows.ts';
import { mainSectionOf, type Section } from '../words/sections.ts';

/** What the word lists make of a row's name. Every reading that is tried asks the same, so each is looked up once. */
export class Wording {
  /** What it says that it is the total of: '' for a bare total, and null if it does not say so. */
  readonly subject: string | null;
  /** The part of the accounts that it names, such as "Current liabilities". */
  readonly section: Section | undefined;
  /** It names depreciation or an allowance. */
  readonly isWriteDown: boolean;
  /** It may be written as positive, and subtracted. */
  readonly isContra: boolean;
  readonly #label: string;
  #clue: Clue | undefined | null = null;

  constructor(label: string) {
    this.#label = label;
    this.subject = subjectOfTotal(label);
    this.section = mainSectionOf(label);
    this.isWriteDown = (DEPRECIATION.test(label) || ALLOWANCE.test(label)) && !NOT_A_WRITE_DOWN.test(label);
    this.isContra = this.isWriteDown || SUBTRACTED.test(label) || WITHDRAWN.test(label);
  }

  get clue(): Clue | undefined {
    if (this.#clue === null) this.#clue = clueIn(this.#label);
    return this.#clue;
  }
}
