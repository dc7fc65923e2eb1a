import { posix } from 'node:path';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { SHEET_LIMITS, type Sheet } from '../../src-core/sheet/model/workbook.ts';
import { isSet, readRows, readSharedStrings, SheetTooLarge, type Shared } from './xlsx-sheet.ts';
import { readStyles } from './xlsx-styles.ts';
import { localName, visitXml, type Tag } from './xml.ts';
import { Archive, damaged, type Part } from './zip.ts';

interface Link {
  readonly id: string | undefined;
  readonly type: string;
  readonly path: string;
}

const MOST_PARTS = 2_000;

async function tagsNamed(xml: Part, ...names: string[]): Promise<Tag[]> {
  const tags: Tag[] = [];
  await visitXml(xml, {
    open(tag) {
      if (names.includes(tag.name) && tags.push(tag) > MOST_PARTS) {
        throw new InputError(fault('workbook.tooManyParts', { most: MOST_PARTS }));
      }
    },
  });
  return tags;
}

/** The parts that a part refers to; those of the archive itself if `part` is empty. */
async function linksOf(archive: Archive, part: string): Promise<Link[]> {
  const folder = posix.dirname(part);
  const list = posix.join(folder, '_rels', `${posix.basename(part)}.rels`);
  if (!archive.has(list)) return [];
  return (await tagsNamed(archive.take(list), 'Relationship')).map((tag) => ({
    id: tag.attributes.Id,
    type: posix.basename(tag.attributes.Type ?? ''),
    path: posix.resolve('/', folder, tag.attributes.Target ?? '').slice(1),
  }));
}

/** The attribute is `r:id` by custom, but a file may choose another prefix. */
function linkIdOf({ attributes }: Tag): string | undefined {
  return Object.entries(attributes).find(([name]) => localName(name) === 'id')?.[1];
}

/**
 * Reads the cells of an XLSX workbook with what bears on their meaning: currency formats, indentation,
 * hidden sheets and rows, errors, and formulas that have no saved result.
 */
export async function readXlsx(bytes: Uint8Array): Promise<Sheet[]> {
  const archive = await Archive.open(bytes);
  const book =
    (await linksOf(archive, '')).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  if (!book.startsWith('xl/') || !book.endsWith('.xml') || !archive.has(book)) {
    throw new InputError(fault('workbook.notXlsx'));
  }
  const links = await linksOf(archive, book);
  const readPart = async <Entry>(type: string, read: (xml: Part) => Promise<Entry[]>): Promise<Entry[]> => {
    const path = links.find((link) => link.type === type)?.path ?? `xl/${type}.xml`;
    return archive.has(path) ? read(archive.take(path)) : [];
  };
  const tags = await tagsNamed(archive.take(book), 'sheet', 'workbookPr');
  const shared: Shared = {
    strings: await readPart('sharedStrings', readSharedStrings),
    styles: await readPart('styles', readStyles),
    epoch: tags.some((tag) => isSet(tag.attributes.date1904)) ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30),
    cellsLeft: SHEET_LIMITS.cells,
  };

  const sheets: Sheet[] = [];
  for (const tag of tags.filter(({ name }) => name === 'sheet')) {
    const link = links.find(({ id }) => id === linkIdOf(tag));
    if (!link) throw damaged();
    if (link.type !== 'worksheet') continue;
    const sheet = { name: tag.attributes.name ?? '', hidden: /hidden/i.test(tag.attributes.state ?? '') };
    try {
      sheets.push({ ...sheet, rows: await readRows(archive.take(link.path), shared) });
    } catch (error) {
      // A long ledger must not keep out the balance sheet beside it.
      if (!(error instanceof SheetTooLarge)) throw error;
      sheets.push({ ...sheet, rows: [], fault: error.message });
    }
  }
  return sheets;
}
