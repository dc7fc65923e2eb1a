import { faultAt, type Fault } from '../../faults/fault.ts';
import type { ItemsCaseFile, PartyEntry } from '../../items/case/schema.ts';
import { toDecimal, type Amount } from '../../money/amount.ts';
import { digitsOf } from '../../money/currency.ts';
import { amountIn } from '../../money/stored.ts';
import { quoted } from '../model/findings.ts';
import { textOf, type Cell } from '../model/workbook.ts';
import { readAmount, type Notation } from './amounts.ts';
import { placeOf, siteOf, type Field, type ItemRow } from './parts.ts';

/** One reading of a party's sheet: what it is read against, and what it has found to say. */
export class Reading {
  readonly faults: Fault[] = [];
  readonly notices: string[] = [];
  readonly file: ItemsCaseFile;
  readonly party: PartyEntry;
  private readonly notation: Notation;

  constructor(file: ItemsCaseFile, party: PartyEntry, notation: Notation) {
    this.file = file;
    this.party = party;
    this.notation = notation;
  }

  note(at: ItemRow | Field, remark: string): void {
    this.notices.push(`${placeOf(at)}: ${remark}`);
  }

  /** Undefined, with a fault, if the cell holds none. `column` is the header that it stands under. */
  amount(at: ItemRow | Field, cell: Cell, column?: string, agreed?: string): Amount | undefined {
    const read = readAmount(cell, this.notation, agreed);
    if ('cause' in read) {
      const values = { text: textOf(cell), column, remark: read.cause };
      this.faults.push(faultAt(siteOf(at), 'figures.unreadable', values));
      return undefined;
    }
    if (read.remark) this.note(at, `${quoted(textOf(cell))} ${read.remark}.`);
    return read.amount;
  }

  /** An amount as the case should hold it. One that it holds already keeps its spelling, and so changes nothing. */
  stored(amount: Amount, earlier: string | undefined): string {
    const { currency } = this.file;
    const isSame = earlier !== undefined && amountIn(earlier, currency) === amount;
    return isSame ? earlier : toDecimal(amount, digitsOf(currency));
  }
}

/** In accounts a dash is a zero, but on a form it is as often "no opinion". */
export function isDash(cell: Cell): boolean {
  return /^[^\p{L}\p{N}]*[\p{Pd}−][^\p{L}\p{N}]*$/u.test(textOf(cell));
}
