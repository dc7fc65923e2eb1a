import { harmless } from '../../src-core/text/harmless.ts';

const CLEAR_LINE = '\r\x1b[K';

let showsProgress = false;

/** One line on standard error that the next replaces, on a terminal only. An empty text clears it. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY || (text === '' && !showsProgress)) return;
  process.stderr.write(CLEAR_LINE + harmless(text).slice(0, (process.stderr.columns || 80) - 1));
  showsProgress = text !== '';
}

/** A line on standard error. */
export function notify(message: string): void {
  showProgress('');
  process.stderr.write(`${harmless(message)}\n`);
}

/** A line on standard output. */
export function print(text: string): void {
  showProgress('');
  process.stdout.write(`${harmless(text)}\n`);
}

/** JSON on standard output. It also escapes the codes that JSON allows but a terminal would obey. */
export function printJson(value: unknown): void {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  print(JSON.stringify(value, null, 2).replace(/[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g, escape));
}
