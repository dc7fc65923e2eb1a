import { gunzipSync, gzipSync } from 'node:zlib';
import { InputError } from '../../src-core/input-error.ts';
import { LIMITS } from '../../src-core/limits.ts';

interface Entry {
  readonly deflated: boolean;
  readonly checksum: number;
  readonly size: number;
  readonly packed: Buffer;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const END_OF_DIRECTORY_64 = Buffer.from('PK\x06\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP_64 = 0xffffffff;
const GZIP_HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0]);

export function damaged(): InputError {
  return new InputError(
    'The workbook is damaged or incomplete. Open it in a spreadsheet program and save it again.',
  );
}

/** Replaces each field that has moved to the entry's 64-bit extension. */
function widen(fields: number[], extra: Buffer): number[] {
  if (!fields.includes(IN_ZIP_64)) return fields;
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  at -= 4;
  return fields.map((field) => (field === IN_ZIP_64 ? Number(extra.readBigUInt64LE((at += 8))) : field));
}

function readDirectory(zip: Buffer): Map<string, Entry> {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw damaged();
  let at = zip.readUInt32LE(end + 16);
  if (at === IN_ZIP_64) at = Number(zip.readBigUInt64LE(zip.lastIndexOf(END_OF_DIRECTORY_64) + 48));
  const entries = new Map<string, Entry>();
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const extraAt = at + 46 + zip.readUInt16LE(at + 28);
    const commentAt = extraAt + zip.readUInt16LE(at + 30);
    const fields = [24, 20, 42].map((offset) => zip.readUInt32LE(at + offset));
    const [size, packedSize, header] = widen(fields, zip.subarray(extraAt, commentAt));
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    entries.set(
      zip
        .toString('utf8', at + 46, extraAt)
        .replaceAll('\\', '/')
        .toLowerCase(),
      {
        deflated: zip.readUInt16LE(at + 10) !== 0,
        checksum: zip.readUInt32LE(at + 16),
        size,
        packed: zip.subarray(start, start + packedSize),
      },
    );
    at = commentAt + zip.readUInt16LE(at + 32);
  }
  return entries;
}

/** A gzip stream ends in the same checksum and size as a zip entry has, so zlib can verify both. */
function unpack({ deflated, checksum, size, packed }: Entry): Buffer {
  const trailer = Buffer.alloc(8);
  trailer.writeUInt32LE(checksum, 0);
  trailer.writeUInt32LE(size, 4);
  const stream = deflated ? [GZIP_HEADER, packed] : [gzipSync(packed, { level: 0 }).subarray(0, -8)];
  return gunzipSync(Buffer.concat([...stream, trailer]), { maxOutputLength: size + 1, chunkSize: size + 64 });
}

/** A zip archive that unpacks nothing beyond the sizes it declares, and refuses sizes beyond the limit. */
export class Archive {
  private readonly entries: Map<string, Entry>;

  constructor(bytes: Uint8Array) {
    try {
      this.entries = readDirectory(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    } catch {
      throw damaged();
    }
    let size = 0;
    for (const entry of this.entries.values()) size += entry.size;
    if (size > LIMITS.unpackedBytes)
      throw new InputError('The workbook unpacks to more than the limit of 200 MB.');
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** Each entry can be taken once, so that many sheets cannot name the same huge one. */
  take(path: string): Buffer {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged();
    this.entries.delete(path.toLowerCase());
    try {
      return unpack(entry);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') throw damaged();
      throw new InputError(
        'The workbook is damaged: it unpacks to more than it declares. The limit is 200 MB.',
      );
    }
  }
}
