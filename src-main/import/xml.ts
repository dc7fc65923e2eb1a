import { StringDecoder } from 'node:string_decoder';
import { damaged } from './zip.ts';

export interface Tag {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: string;
}

export interface XmlVisitor {
  open?(tag: Tag): void;
  /** `text` is what stands between this tag and the one before it. */
  close?(name: string, text: string): void;
}

const CHUNK_BYTES = 1 << 16;
const LONGEST_TOKEN = 1 << 20;
const TOKEN =
  /([^<]*)<(?:(\/?)(?:[\w.-]+:)?([\w.-]+)(?![\w.:-])([^<>"']*(?:(?:"[^<"]*"|'[^<']*')[^<>"']*)*)>|!\[CDATA\[([^]*?)\]\]>|!--[^]*?-->|\?[^<>]*>)/y;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function unescape(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]{1,5}|\d{1,6}));/g,
    (_, name: string | undefined, code: string) =>
      name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );
}

const patterns = new Map<string, RegExp>();

export function attribute({ attributes }: Tag, name: string): string | undefined {
  const pattern = patterns.get(name) ?? new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
  patterns.set(name, pattern);
  const match = pattern.exec(attributes);
  return match ? unescape(match.at(1) ?? match[2]) : undefined;
}

/**
 * Walks the XML of a workbook's part a chunk at a time, and builds no tree. A part may declare no entities,
 * so a document type counts as damage.
 */
export function visitXml(bytes: Buffer, visitor: XmlVisitor): void {
  const decoder = new StringDecoder(bytes[0] === 0xff ? 'utf16le' : 'utf8');
  let [rest, text, depth] = ['', '', 0];
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const xml = rest + decoder.write(bytes.subarray(start, start + CHUNK_BYTES));
    let at = (TOKEN.lastIndex = 0);
    for (let token = TOKEN.exec(xml); token; token = TOKEN.exec(xml)) {
      at = TOKEN.lastIndex;
      const [, before, closing, name, attributes] = token;
      text += unescape(before) + (token.at(5) ?? '');
      if (!name) continue;
      if (!closing) {
        depth++;
        visitor.open?.({ name, attributes });
      }
      if (closing || attributes.endsWith('/')) {
        depth--;
        visitor.close?.(name, closing ? text : '');
      }
      text = '';
    }
    rest = xml.slice(at);
    if (rest.length + text.length > LONGEST_TOKEN) throw damaged();
  }
  if (depth !== 0 || rest.trim() !== '') throw damaged();
}
