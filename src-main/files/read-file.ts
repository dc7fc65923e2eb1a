import { createReadStream } from 'node:fs';
import { LIMITS } from '../../src-core/basics/limits.ts';
import { InputError } from '../../src-core/faults/input-error.ts';

const MOST_PROBLEMS_LISTED = 10;

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You may not read this file.',
  EPERM: 'You may not read this file.',
  EBUSY: 'The file is open in another program.',
};

/** Stops reading at the limit, since a pipe has no size to ask for. Call it within `about`. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  try {
    for await (const chunk of createReadStream(path, { end: LIMITS.fileBytes })) chunks.push(chunk as Buffer);
  } catch (error) {
    const { code = 'no cause given' } = error as NodeJS.ErrnoException;
    throw new InputError(CAUSES[code] ?? `The file could not be read (${code}).`);
  }
  const bytes = Buffer.concat(chunks);
  if (bytes.length > LIMITS.fileBytes) {
    throw new InputError(`The file is beyond the limit of ${LIMITS.fileBytes / 1e6} MB.`);
  }
  return bytes;
}

/** Does work on a file. Any `InputError` becomes one message that names the file and lists the problems. */
export async function about<Value>(path: string, work: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const listed = error.problems.slice(0, MOST_PROBLEMS_LISTED).map((problem) => problem.message);
    const more = error.problems.length - listed.length;
    throw new InputError(
      `${path}: ${[...listed, ...(more > 0 ? [`… and ${more} more.`] : [])].join('\n  ')}`,
    );
  }
}
