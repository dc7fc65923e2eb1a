import { basename, extname } from 'node:path';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { networkCaseOf, readGraph } from '../../src-core/network/read/read.ts';
import { decodeText } from '../../src-core/text/decode.ts';
import type { Accept, OpenedFile } from '../contract/contract.ts';
import { isEncryptedFile, parseEncryptedFile } from '../encryption/encrypted-file.ts';
import { decryptWithPassphrase } from '../encryption/passphrase.ts';
import { NETWORK_EXTENSIONS, WORKBOOK_EXTENSIONS } from '../files/file-types.ts';
import { about, readBytes } from '../files/read-file.ts';
import { readInput } from '../import/read-input.ts';

function extensionOf(name: string): string {
  return extname(name).slice(1).toLowerCase();
}

function readNetwork(name: string, bytes: Uint8Array): OpenedFile {
  const { text, notice } = decodeText(bytes);
  const file = networkCaseOf(name, text);
  const guesses = notice === undefined ? [] : [notice];
  const isTable = file.notation === 'edge-list' && !NETWORK_EXTENSIONS.includes(extensionOf(name));
  if (isTable) return { name, kind: 'links', text, notices: guesses };
  return { name, kind: 'case', file, notices: [...guesses, ...readGraph(text, file.notation).notices] };
}

function readEncrypted(name: string, bytes: Uint8Array, accept: Accept): OpenedFile {
  if (accept !== 'any') throw new InputError(fault('file.isCase'));
  // Nobody should be asked for the passphrase of a damaged file.
  parseEncryptedFile(bytes);
  return { name, kind: 'encrypted', bytes };
}

async function read(name: string, bytes: Uint8Array, accept: Accept): Promise<OpenedFile> {
  if (isEncryptedFile(bytes)) return readEncrypted(name, bytes, accept);
  const extension = extensionOf(name);
  if (accept === 'network' && !WORKBOOK_EXTENSIONS.includes(extension)) return readNetwork(name, bytes);
  if (accept === 'any' && NETWORK_EXTENSIONS.includes(extension)) return readNetwork(name, bytes);
  const input = await readInput(bytes, name);
  if (input.kind === 'workbook') return { name, kind: 'workbook', json: JSON.stringify(input.workbook) };
  if (accept === 'sheet') throw new InputError(fault('file.isCase'));
  return { name, ...input };
}

export function readDropped(job: {
  name: string;
  bytes: Uint8Array;
  accept: Accept;
  passphrase?: string;
}): Promise<OpenedFile> {
  const { name, bytes, accept, passphrase } = job;
  return about(name, async () => {
    const plain = passphrase === undefined ? bytes : await decryptWithPassphrase(bytes, () => passphrase);
    return read(name, plain, accept);
  });
}

export function readFile({ path, accept }: { path: string; accept: Accept }): Promise<OpenedFile> {
  const name = basename(path);
  return about(name, async () => read(name, await readBytes(path), accept));
}
