// The container of XLS files and of locked XLSX files, as [MS-CFB] describes it: a small file system, in which a
// table gives the sector that follows each sector.

import { range } from '../../../src-core/basics/numbers.ts';
import { damaged } from './refusals.ts';

/** Where the header keeps each field. */
const HEADER = {
  sectorShift: 30,
  tableSectorCount: 44,
  firstDirectorySector: 48,
  firstMiniTableSector: 60,
  firstListSector: 68,
  tableSectors: 76,
  end: 512,
};
const ENTRY = {
  nameLength: 64,
  type: 66,
  left: 68,
  right: 72,
  child: 76,
  firstSector: 116,
  size: 120,
  end: 128,
};
const STREAM_TYPE = 2;

/** A stream shorter than `below` lies in small sectors, within the stream of the root. */
const MINI = { below: 4_096, sectorSize: 64 };

function numbersIn(bytes: Buffer): number[] {
  return range(Math.floor(bytes.length / 4)).map((at) => bytes.readInt32LE(4 * at));
}

class Sectors {
  readonly #bytes: Buffer;
  readonly #size: number;

  constructor(bytes: Buffer, size: number) {
    this.#bytes = bytes;
    this.#size = size;
  }

  get count(): number {
    return Math.ceil(this.#bytes.length / this.#size);
  }

  /** The file's last sector may be cut short. */
  at(sector: number): Buffer {
    if (sector < 0 || sector >= this.count) throw damaged();
    return this.#bytes.subarray(sector * this.#size, (sector + 1) * this.#size);
  }

  /** A negative number ends a chain, and one that is longer than the file runs in a circle. */
  chain(first: number, table: readonly number[], length = Infinity): Buffer {
    const sectors: Buffer[] = [];
    for (let next = first; next >= 0 && sectors.length * this.#size < length; next = table.at(next) ?? -1) {
      if (sectors.length === this.count) throw damaged();
      sectors.push(this.at(next));
    }
    return Buffer.concat(sectors).subarray(0, length);
  }
}

/** The header lists the table's first sectors. The list goes on in sectors that each end with the next one's number. */
function readTable(file: Buffer, sectors: Sectors): number[] {
  const count = file.readUInt32LE(HEADER.tableSectorCount);
  // One sector of the table serves at least 128 of the file, though some writers leave room to spare.
  if (count > 1_000 + sectors.count / 128) throw damaged();
  const list = numbersIn(file.subarray(HEADER.tableSectors, HEADER.end));
  let next = file.readInt32LE(HEADER.firstListSector);
  while (list.length < count) {
    const more = numbersIn(sectors.at(next));
    if (more.length < 2) throw damaged();
    next = more.pop() ?? -1;
    list.push(...more);
  }
  const used = list.slice(0, count).filter((sector) => sector >= 0);
  return numbersIn(Buffer.concat(used.map((sector) => sectors.at(sector))));
}

/** By their names in lower case. Deeper down lie embedded documents, which may be workbooks too. */
function streamsOfRoot(directory: Buffer): Map<string, Buffer> {
  const streams = new Map<string, Buffer>();
  // A set is walked as it grows, and takes no entry twice.
  const found = new Set([directory.readInt32LE(ENTRY.child)]);
  for (const index of found) {
    const entry = directory.subarray(index * ENTRY.end, (index + 1) * ENTRY.end);
    if (index < 0 || entry.length < ENTRY.end) continue;
    const [name] = entry.toString('utf16le', 0, ENTRY.nameLength).split('\0');
    if (entry[ENTRY.type] === STREAM_TYPE) streams.set(name.toLowerCase(), entry);
    found.add(entry.readInt32LE(ENTRY.left)).add(entry.readInt32LE(ENTRY.right));
  }
  return streams;
}

export class CompoundFile {
  readonly #file: Buffer;
  readonly #sectors: Sectors;
  readonly #table: readonly number[];
  readonly #directory: Buffer;
  readonly #streams: ReadonlyMap<string, Buffer>;

  constructor(file: Buffer) {
    if (file.length < HEADER.end) throw damaged();
    const sectorSize = 2 ** file.readUInt16LE(HEADER.sectorShift);
    if (sectorSize !== 512 && sectorSize !== 4_096) throw damaged();
    this.#file = file;
    this.#sectors = new Sectors(file.subarray(sectorSize), sectorSize);
    this.#table = readTable(file, this.#sectors);
    this.#directory = this.#sectors.chain(file.readInt32LE(HEADER.firstDirectorySector), this.#table);
    if (this.#directory.length < ENTRY.end) throw damaged();
    this.#streams = streamsOfRoot(this.#directory);
  }

  has(name: string): boolean {
    return this.#streams.has(name.toLowerCase());
  }

  read(name: string): Buffer | undefined {
    const entry = this.#streams.get(name.toLowerCase());
    if (!entry) return undefined;
    const [first, size] = [entry.readInt32LE(ENTRY.firstSector), entry.readUInt32LE(ENTRY.size)];
    if (size >= MINI.below) return this.#sectors.chain(first, this.#table, size);
    const rootStream = this.#sectors.chain(this.#directory.readInt32LE(ENTRY.firstSector), this.#table);
    const miniTable = this.#sectors.chain(this.#file.readInt32LE(HEADER.firstMiniTableSector), this.#table);
    return new Sectors(rootStream, MINI.sectorSize).chain(first, numbersIn(miniTable), size);
  }
}
