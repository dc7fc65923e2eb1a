// An XLS workbook is a stream of records, as [MS-XLS] describes them. The names here are that document's.

import { damaged } from '../containers/refusals.ts';

export const RECORD = {
  formula: 0x0006,
  eof: 0x000a,
  calcPrecision: 0x000e,
  externSheet: 0x0017,
  date1904: 0x0022,
  filePass: 0x002f,
  font: 0x0031,
  continue: 0x003c,
  codePage: 0x0042,
  writeAccess: 0x005c,
  uncalced: 0x005e,
  colInfo: 0x007d,
  boundSheet: 0x0085,
  mulRk: 0x00bd,
  rString: 0x00d6,
  xf: 0x00e0,
  mergeCells: 0x00e5,
  sst: 0x00fc,
  labelSst: 0x00fd,
  supBook: 0x01ae,
  recalcId: 0x01c1,
  number: 0x0203,
  label: 0x0204,
  boolErr: 0x0205,
  string: 0x0207,
  row: 0x0208,
  rk: 0x027e,
  format: 0x041e,
  shrFmla: 0x04bc,
  bof: 0x0809,
} as const;

const HEADER_BYTES = 4;

/** Reads the fields of one record in their order, on into the Continue records that hold the rest of a long one. */
export class Fields {
  readonly #stream: Buffer;
  #at: number;
  #end: number;

  constructor(stream: Buffer, start: number, end: number) {
    this.#stream = stream;
    this.#at = start;
    this.#end = end;
  }

  /** Before the next Continue record, if there is one. */
  get bytesLeft(): number {
    return this.#end - this.#at;
  }

  get hasMore(): boolean {
    return this.bytesLeft > 0 || this.#isContinued();
  }

  /** The byte so far ahead, which stays unread. */
  peek(offset: number): number | undefined {
    return offset < this.bytesLeft ? this.#stream[this.#at + offset] : undefined;
  }

  uint8(): number {
    return this.#stream[this.#advance(1)];
  }

  uint16(): number {
    return this.#stream.readUInt16LE(this.#advance(2));
  }

  int32(): number {
    return this.#stream.readInt32LE(this.#advance(4));
  }

  double(): number {
    return this.#stream.readDoubleLE(this.#advance(8));
  }

  bytes(count: number): Buffer {
    const start = this.#advance(count);
    return this.#stream.subarray(start, start + count);
  }

  skip(count: number): void {
    let left = count;
    while (left > this.bytesLeft) {
      left -= this.bytesLeft;
      this.#continue();
    }
    this.#at += Math.max(left, 0);
  }

  /** A text of Excel 97 and later, after its length. Each piece says anew whether its characters have two bytes. */
  unicode(length: number): string {
    // Some writers end a record with the length of an empty text.
    if (length === 0 && !this.hasMore) return '';
    const flags = this.uint8();
    const runBytes = flags & 0x08 ? 4 * this.uint16() : 0;
    const phoneticBytes = flags & 0x04 ? this.int32() : 0;
    let text = this.#characters(length, flags);
    while (text.length < length) {
      this.#continue();
      text += this.#characters(length - text.length, this.uint8());
    }
    this.skip(runBytes + phoneticBytes);
    return text;
  }

  #characters(most: number, flags: number): string {
    const width = flags & 0x01 ? 2 : 1;
    const start = this.#at;
    this.#at += width * Math.min(most, Math.floor(this.bytesLeft / width));
    return this.#stream.toString(width === 2 ? 'utf16le' : 'latin1', start, this.#at);
  }

  #advance(count: number): number {
    if (count > 0 && this.bytesLeft === 0) this.#continue();
    if (count > this.bytesLeft) throw damaged();
    this.#at += count;
    return this.#at - count;
  }

  #isContinued(): boolean {
    const hasHeader = this.#end + HEADER_BYTES <= this.#stream.length;
    return hasHeader && this.#stream.readUInt16LE(this.#end) === RECORD.continue;
  }

  #continue(): void {
    if (!this.#isContinued()) throw damaged();
    this.#at = this.#end + HEADER_BYTES;
    this.#end = endOfRecord(this.#stream, this.#end);
  }
}

function endOfRecord(stream: Buffer, start: number): number {
  if (start + HEADER_BYTES > stream.length) throw damaged();
  const end = start + HEADER_BYTES + stream.readUInt16LE(start + 2);
  if (end > stream.length) throw damaged();
  return end;
}

export interface BiffRecord {
  readonly id: number;
  readonly fields: Fields;
}

/** The records of the globals or of one sheet, from its BOF to its EOF, without those of the charts within it. */
export function* recordsOf(stream: Buffer): Generator<BiffRecord> {
  let [start, depth] = [0, 0];
  do {
    const end = endOfRecord(stream, start);
    const id = stream.readUInt16LE(start);
    if (id === RECORD.bof) depth++;
    if (depth === 0) throw damaged();
    if (depth === 1) yield { id, fields: new Fields(stream, start + HEADER_BYTES, end) };
    if (id === RECORD.eof) depth--;
    start = end;
  } while (depth > 0);
}
