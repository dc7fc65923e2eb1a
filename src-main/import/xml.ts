import { StringDecoder } from 'node:string_decoder';
import { SAXParser } from 'sax';
import { damaged, type Part } from './zip.ts';

export interface Tag {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
}

export interface XmlVisitor {
  open?(tag: Tag): void;
  /** `text` is what stands between this tag and the one before it. */
  close?(name: string, text: string): void;
}

/** The parser holds a tag, its text and the tags around it in memory. No workbook comes near these. */
const MOST = { bytesBetweenTags: 1 << 20, depth: 100 };

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Walks the XML of a workbook's part and builds no tree. A part may declare no entities, so a document type is damage. */
export async function visitXml(part: Part, visitor: XmlVisitor): Promise<void> {
  const parser = new SAXParser(true, {
    position: false,
    maxTagDepth: MOST.depth,
    // A list of formatted ranges can be longer than the default of 64 KB.
    maxBufferLength: MOST.bytesBetweenTags,
  });
  let [text, bytesSinceTag] = ['', 0];
  parser.onerror = parser.ondoctype = () => {
    throw damaged();
  };
  parser.ontext = parser.oncdata = (more) => void (text += more);
  parser.onopentag = ({ name, attributes }) => {
    visitor.open?.({ name: localName(name), attributes });
    text = '';
    bytesSinceTag = 0;
  };
  parser.onclosetag = (name) => {
    visitor.close?.(localName(name), text);
    text = '';
  };

  let decoder: StringDecoder | undefined;
  for await (const chunk of part) {
    decoder ??= new StringDecoder(chunk[0] === 0xff ? 'utf16le' : 'utf8');
    bytesSinceTag += chunk.length;
    parser.write(decoder.write(chunk));
    if (bytesSinceTag > MOST.bytesBetweenTags) throw damaged();
  }
  // An empty part holds nothing, but sax would call it an error.
  if (decoder) parser.close();
}
