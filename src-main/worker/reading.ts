import { basename, extname } from 'node:path';
import { graphCaseOf, readGraph } from '../../src-core/graph/read/index.ts';
import { InputError } from '../../src-core/input-error.ts';
import { decodeText } from '../../src-core/text/decode.ts';
import { NETWORK_EXTENSIONS } from '../app/file-types.ts';
import type { Accept, OpenedFile } from '../api/contract.ts';
import { about, readBytes } from '../cli/files.ts';
import { readInput } from '../import/read-input.ts';

function readNetwork(name: string, bytes: Uint8Array): OpenedFile {
  const { text, notice } = decodeText(bytes);
  const file = graphCaseOf(name, text);
  const { notices } = readGraph(text, file.notation);
  return { name, kind: 'case', file, notices: notice === undefined ? notices : [notice, ...notices] };
}

async function read(name: string, bytes: Uint8Array, accept: Accept): Promise<OpenedFile> {
  const isNetwork = NETWORK_EXTENSIONS.includes(extname(name).slice(1).toLowerCase());
  if (accept === 'network' || (accept === 'any' && isNetwork)) return readNetwork(name, bytes);
  const input = await readInput(bytes, name);
  if (accept === 'sheet' && input.kind === 'case')
    throw new InputError('This is a case file, not a spreadsheet.');
  return { name, ...input };
}

export function readDropped({
  name,
  bytes,
  accept,
}: {
  name: string;
  bytes: Uint8Array;
  accept: Accept;
}): Promise<OpenedFile> {
  return about(name, () => read(name, bytes, accept));
}

export function readFile({ path, accept }: { path: string; accept: Accept }): Promise<OpenedFile> {
  const name = basename(path);
  return about(name, async () => read(name, await readBytes(path), accept));
}
