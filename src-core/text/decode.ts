import { fault } from '../faults/fault.ts';
import { InputError } from '../faults/input-error.ts';
import { decodeAs, guessCodePage } from './code-page.ts';

export interface DecodedText {
  /** Without a byte-order mark. */
  readonly text: string;
  /** Set when the encoding was a guess. */
  readonly notice?: string;
}

/** The Unicode encoding that a byte-order mark declares, or that the zero bytes of UTF-16 betray. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    throw new InputError(fault('text.utf32'));
  }
  if (startsWith(0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(0xff, 0xfe)) return 'utf-16le';
  if (startsWith(0xfe, 0xff)) return 'utf-16be';
  const sample = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map((side) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.abs(even - odd) <= sample.length / 16) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

function decodeStrictly(encoding: string, bytes: Uint8Array): string {
  try {
    return decodeAs(encoding, bytes, true);
  } catch (error) {
    if (error instanceof RangeError) {
      throw new InputError(fault('text.unknownEncoding', { encoding }));
    }
    const text = decodeAs(encoding, bytes);
    const line = lineAt(text, text.indexOf('\uFFFD'));
    throw new InputError(fault('text.damaged', { line, encoding }));
  }
}

/** A code page's accents seldom form valid UTF-8, so more valid than broken characters means UTF-8. */
function isMostlyUtf8(text: string): boolean {
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) balance += code === 0xfffd ? -1 : 1;
  }
  return balance >= 0;
}

function decodeUnmarked(bytes: Uint8Array): DecodedText {
  const unicode = decodeAs('utf-8', bytes);
  if (!unicode.includes('\uFFFD')) return { text: unicode };
  if (isMostlyUtf8(unicode)) return { text: decodeStrictly('utf-8', bytes) };
  const encoding = guessCodePage(bytes);
  const text = decodeAs(encoding, bytes);
  const first = text.search(/[\u0080-\uFFFF]/);
  const sample = /[^\s,;"]*[\u0080-\uFFFF][^\s,;"]*/.exec(text.slice(Math.max(0, first - 20), first + 20));
  return {
    text,
    notice: `The file is not in UTF-8 and was read as ${encoding}, a guess. Check that "${sample?.[0] ?? ''}" is spelled right.`,
  };
}

/** Turns a text file's bytes into text. `encoding` replaces the guess, but not a byte-order mark. */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText {
  const known = markedEncoding(bytes) ?? encoding;
  const decoded = known === undefined ? decodeUnmarked(bytes) : { text: decodeStrictly(known, bytes) };
  if (decoded.text.includes('\0')) throw new InputError(fault('text.zeroBytes'));
  // Old Windows programs end a file with Ctrl-Z, and a file saved twice may have two marks.
  const text = decoded.text.replace(/^\uFEFF+/, '');
  return { ...decoded, text: text.endsWith('\u001A') ? text.slice(0, -1) : text };
}
