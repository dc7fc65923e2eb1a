import crc32 from 'crc-32';
import { fromBufferPromise, type Entry, type ZipFile } from 'yauzl';
import { LIMITS } from '../../../src-core/basics/limits.ts';
import { fault } from '../../../src-core/faults/fault.ts';
import { InputError } from '../../../src-core/faults/input-error.ts';
import { damaged, locked } from './refusals.ts';
import { XmlAllowance } from './xml-allowance.ts';
import type { Xml } from './xml.ts';

const MOST_FILES = 20_000;

function asInputError(error: unknown): InputError {
  if (error instanceof InputError) return error;
  return error instanceof Error && error.message.startsWith('too many bytes')
    ? new InputError(fault('workbook.largerThanDeclared'))
    : damaged();
}

/** A zip archive that unpacks nothing beyond the sizes it declares, and refuses sizes beyond the limit. */
export class Archive {
  private readonly zip: ZipFile;
  private readonly entries = new Map<string, Entry>();
  private readonly allowance = new XmlAllowance();

  private constructor(zip: ZipFile) {
    this.zip = zip;
  }

  static async open(bytes: Buffer): Promise<Archive> {
    try {
      const zip = await fromBufferPromise(bytes);
      if (zip.entryCount > MOST_FILES)
        throw new InputError(fault('workbook.tooManyFiles', { most: MOST_FILES }));
      const archive = new Archive(zip);
      let size = 0;
      for await (const entry of zip.eachEntry()) {
        if ((size += entry.uncompressedSize) > LIMITS.unpackedBytes)
          throw new InputError(fault('workbook.tooLarge'));
        if (entry.isEncrypted()) throw locked();
        archive.entries.set(entry.fileName.toLowerCase(), entry);
      }
      return archive;
    } catch (error) {
      throw asInputError(error);
    }
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** Each file can be taken once, so that many sheets cannot name the same huge one. */
  take(path: string): Xml {
    return { pieces: this.unpack(path), allowance: this.allowance };
  }

  private async *unpack(path: string): AsyncIterable<Buffer> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged();
    this.entries.delete(path.toLowerCase());
    let checksum = 0;
    try {
      for await (const chunk of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        checksum = crc32.buf(chunk, checksum);
        yield chunk;
      }
    } catch (error) {
      throw asInputError(error);
    }
    // yauzl checks a file's size, but not its checksum.
    if (checksum >>> 0 !== entry.crc32) throw damaged();
  }
}
