import { InputError } from '../../src-core/faults/input-error.ts';
import type { Failure, Outcome } from './contract.ts';

/** By the code that Node or SQLite puts on an error. */
const DISK_FAULTS: readonly [RegExp, string][] = [
  [/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL)/, 'The disk is full. Free some space, and try again.'],
  // Windows says this both of a file that is held and of one that is read-only.
  [
    /^EPERM/,
    'Another program, such as a virus scanner, is holding the file, or else it is read-only. Try again in a moment.',
  ],
  [
    /^(EROFS|EACCES|SQLITE_(READONLY|CANTOPEN|PERM))/,
    'The file or its folder is read-only, or not yours to use. Check its permissions, and try again.',
  ],
  [/^(EBUSY|SQLITE_(BUSY|LOCKED))/, 'Another program is using the file. Close it, and try again.'],
  [
    /^(ENOENT|ENOTDIR|EISDIR|EEXIST|ENAMETOOLONG)/,
    'The file or its folder is not there, or has an unusable name.',
  ],
  [
    /^SQLITE_(CORRUPT|NOTADB)/,
    'The database of cases is damaged. Export the open case to a file, then restart Evenhand to restore a backup.',
  ],
  [/^(EIO|SQLITE_IOERR)/, 'The disk could not be read or written. It may be full or disconnected.'],
];

/** A file could not be written. Its message is fit to show to the user, and any earlier file is intact. */
export class WriteError extends Error {
  override readonly name = 'WriteError';
}

/** An error that already knows how the window should hear of it. */
export class FailureError extends Error {
  readonly failure: Failure;

  constructor(kind: Failure['kind'], message: string, faults: Failure['faults'] = []) {
    super(message);
    this.failure = { kind, message, faults };
  }
}

/** Logs where an error arose, but not its message, which may quote a name or a figure. */
export function logWithoutFigures(error: unknown): void {
  const { name, message, stack = '' } = error instanceof Error ? error : new Error();
  const lines = stack.split('\n').slice(message.split('\n').length);
  console.error([name, ...lines.filter((line) => line.startsWith('    at '))].join('\n'));
}

export function toFailure(error: unknown): Failure {
  if (error instanceof FailureError) return error.failure;
  if (error instanceof InputError) return { kind: 'input', message: error.message, faults: error.faults };
  if (error instanceof WriteError) return { kind: 'disk', message: error.message, faults: [] };
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  const fault = DISK_FAULTS.find(([codes]) => codes.test(code));
  if (fault) return { kind: 'disk', message: fault[1], faults: [] };
  logWithoutFigures(error);
  const cause = error instanceof Error ? error.message : String(error);
  return { kind: 'bug', message: `Evenhand met a fault of its own: ${cause}`, faults: [] };
}

export async function attempt<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return { ok: false, failure: toFailure(error) };
  }
}
