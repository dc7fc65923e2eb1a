import { posix } from 'node:path';
import { InputError } from '../../src-core/input-error.ts';
import { SHEET_LIMITS, type Sheet } from '../../src-core/sheet/workbook.ts';
import { isSet, readRows, readSharedStrings, SheetTooLarge, type Shared } from './xlsx-sheet.ts';
import { readStyles } from './xlsx-styles.ts';
import { attribute, visitXml, type Tag } from './xml.ts';
import { Archive, damaged } from './zip.ts';

interface Link {
  readonly id: string | undefined;
  readonly type: string;
  readonly path: string;
}

const MOST_PARTS = 2_000;

function tagsNamed(xml: Buffer, ...names: string[]): Tag[] {
  const tags: Tag[] = [];
  visitXml(xml, {
    open(tag) {
      if (names.includes(tag.name) && tags.push(tag) > MOST_PARTS) {
        throw new InputError('The workbook is beyond the limit of 2,000 sheets and other parts.');
      }
    },
  });
  return tags;
}

/** The parts that a part refers to; those of the archive itself if `part` is empty. */
function linksOf(archive: Archive, part: string): Link[] {
  const folder = posix.dirname(part);
  const list = posix.join(folder, '_rels', `${posix.basename(part)}.rels`);
  if (!archive.has(list)) return [];
  return tagsNamed(archive.take(list), 'Relationship').map((tag) => ({
    id: attribute(tag, 'Id'),
    type: posix.basename(attribute(tag, 'Type') ?? ''),
    path: posix.resolve('/', folder, attribute(tag, 'Target') ?? '').slice(1),
  }));
}

/**
 * Reads the cells of an XLSX workbook with what bears on their meaning: currency formats, indentation,
 * hidden sheets and rows, errors, and formulas that have no saved result.
 */
export function readXlsx(bytes: Uint8Array): Sheet[] {
  const archive = new Archive(bytes);
  const book = linksOf(archive, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  if (!book.startsWith('xl/') || !book.endsWith('.xml') || !archive.has(book)) {
    throw new InputError('The file is not an XLSX workbook. Save the spreadsheet as XLSX or CSV.');
  }
  const links = linksOf(archive, book);
  const readPart = <Entry>(type: string, read: (xml: Buffer) => Entry[]): Entry[] => {
    const path = links.find((link) => link.type === type)?.path ?? `xl/${type}.xml`;
    return archive.has(path) ? read(archive.take(path)) : [];
  };
  const tags = tagsNamed(archive.take(book), 'sheet', 'workbookPr');
  const shared: Shared = {
    strings: readPart('sharedStrings', readSharedStrings),
    styles: readPart('styles', readStyles),
    epoch: tags.some((tag) => isSet(attribute(tag, 'date1904')))
      ? Date.UTC(1904, 0, 1)
      : Date.UTC(1899, 11, 30),
    cellsLeft: SHEET_LIMITS.cells,
  };

  return tags
    .filter((tag) => tag.name === 'sheet')
    .flatMap((tag): Sheet[] => {
      const link = links.find(({ id }) => id === attribute(tag, 'id'));
      if (!link) throw damaged();
      if (link.type !== 'worksheet') return [];
      const sheet = {
        name: attribute(tag, 'name') ?? '',
        hidden: /hidden/i.test(attribute(tag, 'state') ?? ''),
      };
      try {
        return [{ ...sheet, rows: readRows(archive.take(link.path), shared) }];
      } catch (error) {
        // A long ledger must not keep out the balance sheet beside it.
        if (error instanceof SheetTooLarge) return [{ ...sheet, rows: [], fault: error.message }];
        throw error;
      }
    });
}
