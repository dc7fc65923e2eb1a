import { createReadStream } from 'node:fs';
import { LIMITS } from '../../src-core/basics/limits.ts';
import { fault, type Fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';

const MOST_PROBLEMS_LISTED = 10;

/** By the code that Node puts on an error. */
const CAUSES: Partial<Record<string, Fault>> = {
  ENOENT: fault('file.missing'),
  ENOTDIR: fault('file.missing'),
  EISDIR: fault('file.isFolder'),
  EACCES: fault('file.forbidden'),
  EPERM: fault('file.forbidden'),
  EBUSY: fault('file.busy'),
};

/** Stops reading at the limit, since a pipe has no size to ask for. Call it within `about`. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  try {
    for await (const chunk of createReadStream(path, { end: LIMITS.fileBytes })) chunks.push(chunk as Buffer);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(CAUSES[code ?? ''] ?? fault('file.unreadable', { systemCode: code }));
  }
  const bytes = Buffer.concat(chunks);
  if (bytes.length > LIMITS.fileBytes) throw new InputError(fault('file.tooLarge'));
  return bytes;
}

/** Does work on a file. Any `InputError` becomes one message that names the file and lists the problems. */
export async function about<Value>(path: string, work: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const problems = error.problems.slice(0, MOST_PROBLEMS_LISTED).map((problem) => problem.message);
    const more = error.problems.length - problems.length;
    throw new InputError(fault('file.faulty', { file: path, problems, more }));
  }
}
