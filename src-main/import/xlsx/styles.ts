import {
  builtInFormat,
  indentOfLevel,
  MOST_STYLES,
  parseFormat,
  type NumberFormat,
  type Style,
} from '../../../src-core/sheet/cells/style.ts';
import { isSet, visitXml, type Tag, type Xml } from '../containers/xml.ts';

/** Of `mc:AlternateContent`, a reader that knows no extensions takes the `Fallback` alone. */
export const EXTENSION_CHOICE = 'Choice';

const LISTS = ['numFmts', 'fonts', 'cellXfs'];

/** By the index that cells give. */
export async function readStyles(xml: Xml): Promise<Style[]> {
  const formats = new Map<number, NumberFormat>();
  const isFontBold: boolean[] = [];
  const entries: { formatId: number; fontId: number; indent: number }[] = [];
  let list: string | undefined;

  function add({ name, attributes }: Tag): void {
    const formatId = Number(attributes.numFmtId ?? 0);
    const lastEntry = entries.at(-1);
    if (name === 'numFmt') formats.set(formatId, parseFormat(attributes.formatCode ?? ''));
    else if (name === 'font') isFontBold.push(false);
    else if (name === 'b') isFontBold[isFontBold.length - 1] = isSet(attributes.val ?? 'true');
    else if (name === 'xf') entries.push({ formatId, fontId: Number(attributes.fontId ?? 0), indent: 0 });
    else if (name === 'alignment' && lastEntry) lastEntry.indent = indentOfLevel(Number(attributes.indent));
  }

  await visitXml(xml, {
    skips: [EXTENSION_CHOICE],
    open(tag) {
      if (LISTS.includes(tag.name)) list = tag.name;
      else if (list) add(tag);
    },
    close(name) {
      if (name === list) list = undefined;
    },
    isDone: () => Math.max(formats.size, isFontBold.length, entries.length) > MOST_STYLES,
  });
  return entries.map(({ formatId, fontId, indent }) => ({
    ...(formats.get(formatId) ?? builtInFormat(formatId)),
    indent,
    isBold: isFontBold.at(fontId) ?? false,
  }));
}
