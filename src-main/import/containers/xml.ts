import { StringDecoder } from 'node:string_decoder';
import { SAXParser } from 'sax';
import { damaged } from './refusals.ts';

/** A document in pieces. */
export type Xml = AsyncIterable<Buffer> | Iterable<Buffer>;

export interface Tag {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
}

/** `text` is what stands between a tag and the one before it. */
export interface XmlVisitor {
  /** Elements that are passed over with all that they hold. */
  readonly skips?: readonly string[];
  open?(tag: Tag, text: string): void;
  close?(name: string, text: string): void;
  /** True once the rest is of no use. */
  isDone?(): boolean;
}

/** The parser holds a tag, its text and the tags around it in memory. No workbook comes near these. */
const MOST = { bytesBetweenTags: 1 << 20, depth: 100 };
const PIECE_BYTES = 1 << 16;

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function isSet(flag: string | undefined): boolean {
  return flag === '1' || flag === 'true';
}

/** A whole number from 1, such as a row's number or a count of repeats. */
export function countIn(attribute: string | undefined, otherwise: number): number {
  const count = Number(attribute ?? otherwise);
  if (!Number.isSafeInteger(count) || count < 1) throw damaged();
  return count;
}

export function* xmlOfText(text: string): Iterable<Buffer> {
  const bytes = Buffer.from(text.trimStart());
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.subarray(at, at + PIECE_BYTES);
}

/** Walks the XML of a workbook and builds no tree. It may declare no entities, so a document type is damage. */
export async function visitXml(xml: Xml, visitor: XmlVisitor): Promise<void> {
  const parser = new SAXParser(true, {
    position: false,
    maxTagDepth: MOST.depth,
    // A list of formatted ranges can be longer than the default of 64 KB.
    maxBufferLength: MOST.bytesBetweenTags,
  });
  let [text, bytesSinceTag, skippedDepth] = ['', 0, 0];
  parser.onerror = parser.ondoctype = () => {
    throw damaged();
  };
  parser.ontext = parser.oncdata = (more) => {
    if (skippedDepth === 0) text += more;
  };
  parser.onopentag = (tag) => {
    const name = localName(tag.name);
    bytesSinceTag = 0;
    if (skippedDepth > 0 || visitor.skips?.includes(name)) {
      skippedDepth++;
      return;
    }
    visitor.open?.({ name, attributes: tag.attributes }, text);
    text = '';
  };
  parser.onclosetag = (name) => {
    if (skippedDepth > 0) {
      skippedDepth--;
      return;
    }
    visitor.close?.(localName(name), text);
    text = '';
  };

  let decoder: StringDecoder | undefined;
  for await (const chunk of xml) {
    decoder ??= new StringDecoder(chunk[0] === 0xff ? 'utf16le' : 'utf8');
    bytesSinceTag += chunk.length;
    parser.write(decoder.write(chunk));
    if (visitor.isDone?.()) return;
    if (bytesSinceTag > MOST.bytesBetweenTags) throw damaged();
  }
  // An empty part holds nothing, but sax would call it an error.
  if (decoder) parser.close();
}
