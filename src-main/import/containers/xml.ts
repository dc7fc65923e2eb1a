import { StringDecoder } from 'node:string_decoder';
import { SAXParser } from 'sax';
import { damaged } from './refusals.ts';
import { XmlAllowance } from './xml-allowance.ts';

export interface Xml {
  readonly pieces: AsyncIterable<Buffer> | Iterable<Buffer>;
  /** Shared by the documents of one workbook. */
  readonly allowance: XmlAllowance;
}

export interface Tag {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
}

/** `text` is what stands between a tag and the one before it. */
export interface XmlVisitor {
  /** Elements that are passed over with all that they hold. */
  readonly skips?: readonly string[];
  /** Drops from a piece what is not worth parsing. A piece may start and end anywhere. */
  thin?(piece: string): string;
  open?(tag: Tag, text: string): void;
  close?(name: string, text: string): void;
  /** True once the rest is of no use. */
  isDone?(): boolean;
}

/** The parser holds a tag, its text and the tags around it in memory. No workbook comes near these. */
const MOST = { charactersBetweenTags: 1 << 20, depth: 100 };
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

function* piecesOf(bytes: Buffer): Iterable<Buffer> {
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.subarray(at, at + PIECE_BYTES);
}

export function xmlOfText(text: string): Xml {
  return { pieces: piecesOf(Buffer.from(text.trimStart())), allowance: new XmlAllowance() };
}

/** Walks the XML of a workbook and builds no tree. It may declare no entities, so a document type is damage. */
export async function visitXml({ pieces, allowance }: Xml, visitor: XmlVisitor): Promise<void> {
  const parser = new SAXParser(true, {
    position: false,
    maxTagDepth: MOST.depth,
    // A list of formatted ranges can be longer than the default of 64 KB.
    maxBufferLength: MOST.charactersBetweenTags,
  });
  let [text, charactersSinceTag, skippedDepth] = ['', 0, 0];
  parser.onerror = parser.ondoctype = () => {
    throw damaged();
  };
  parser.ontext = parser.oncdata = (more) => {
    if (skippedDepth === 0) text += more;
  };
  parser.onattribute = () => allowance.takeName();
  parser.onopentag = (tag) => {
    allowance.takeName();
    const name = localName(tag.name);
    charactersSinceTag = 0;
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
  for await (const chunk of pieces) {
    decoder ??= new StringDecoder(chunk[0] === 0xff ? 'utf16le' : 'utf8');
    const decoded = decoder.write(chunk);
    const piece = visitor.thin?.(decoded) ?? decoded;
    allowance.takeCharacters(piece.length);
    charactersSinceTag += piece.length;
    parser.write(piece);
    if (visitor.isDone?.()) return;
    if (charactersSinceTag > MOST.charactersBetweenTags) throw damaged();
  }
  // An empty part holds nothing, but sax would call it an error.
  if (decoder) parser.close();
}
