import { posix } from 'node:path';
import { fault } from '../../../src-core/faults/fault.ts';
import { InputError } from '../../../src-core/faults/input-error.ts';
import type { Calculation } from '../../../src-core/sheet/cells/stored.ts';
import { WorkbookBuilder, type Contents } from '../../../src-core/sheet/cells/workbook-builder.ts';
import { damaged, notWorkbook } from '../containers/refusals.ts';
import { isSet, localName, visitXml, type Tag, type Xml } from '../containers/xml.ts';
import type { Archive } from '../containers/zip.ts';
import { readSheet } from './sheet.ts';
import { readSharedStrings } from './strings.ts';
import { readStyles } from './styles.ts';

interface Link {
  readonly id: string | undefined;
  readonly type: string;
  readonly path: string;
}

const MOST_PARTS = 2_000;

async function tagsNamed(xml: Xml, ...names: string[]): Promise<Tag[]> {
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

function attributesOf(tags: readonly Tag[], name: string): Tag['attributes'] {
  return tags.find((tag) => tag.name === name)?.attributes ?? {};
}

function calculationOf(tags: readonly Tag[], links: readonly Link[]): Calculation {
  const { fullCalcOnLoad, fullPrecision = 'true' } = attributesOf(tags, 'calcPr');
  // Many libraries sign with Excel's name, but they do not keep its chain of calculations.
  const isByExcel = links.some(({ type }) => type === 'calcChain');
  const isByLibreOffice = attributesOf(tags, 'fileVersion').appName === 'Calc';
  return {
    isBySpreadsheet: isByExcel || isByLibreOffice,
    asksToRecalculate: isSet(fullCalcOnLoad),
    roundsAsShown: !isSet(fullPrecision),
  };
}

export async function readXlsx(archive: Archive): Promise<Contents> {
  const book =
    (await linksOf(archive, '')).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  if (!book.startsWith('xl/') || !book.endsWith('.xml') || !archive.has(book)) throw notWorkbook();
  const links = await linksOf(archive, book);
  const readPart = async <Entry>(type: string, read: (xml: Xml) => Promise<Entry[]>): Promise<Entry[]> => {
    const path = links.find((link) => link.type === type)?.path ?? `xl/${type}.xml`;
    return archive.has(path) ? read(archive.take(path)) : [];
  };
  const tags = await tagsNamed(archive.take(book), 'sheet', 'workbookPr', 'calcPr', 'fileVersion');
  const shared = {
    strings: await readPart('sharedStrings', readSharedStrings),
    styles: await readPart('styles', readStyles),
  };

  const workbook = new WorkbookBuilder();
  workbook.styles = shared.styles;
  workbook.calculation = calculationOf(tags, links);
  workbook.countsDaysFrom1904 = isSet(attributesOf(tags, 'workbookPr').date1904);
  for (const tag of tags.filter(({ name }) => name === 'sheet')) {
    const link = links.find(({ id }) => id === linkIdOf(tag));
    if (!link) throw damaged();
    if (link.type !== 'worksheet') continue;
    const { name = '', state = '' } = tag.attributes;
    await readSheet(archive.take(link.path), shared, workbook.addSheet(name, /hidden/i.test(state)));
  }
  return workbook.finish();
}
