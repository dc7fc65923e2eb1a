import { basename } from 'node:path';
import { Option } from 'commander';
import { parseCaseFile, type CaseFile } from '../../src-core/case/case-file.ts';
import { graphCaseOf } from '../../src-core/graph/read/index.ts';
import { NOTATIONS, type GraphCaseFile } from '../../src-core/graph/schema.ts';
import { InputError } from '../../src-core/input-error.ts';
import { decodeText } from '../../src-core/text/decode.ts';
import { parseJson } from '../../src-core/text/json.ts';
import { readBytes } from './files.ts';
import { notify } from './streams.ts';

// Call these within `about`, which names the file in their errors.

export interface NetworkFlags {
  readonly notation?: GraphCaseFile['notation'];
  readonly encoding?: string;
}

const KINDS = {
  items: { name: 'a case of items', command: 'divide' },
  cake: { name: 'a divisible case', command: 'cake' },
  graph: { name: 'a network', command: 'graph' },
};

/** Refuses a case of another kind, and names the command for it. */
export function ofKind<Kind extends CaseFile['kind']>(
  kind: Kind,
  file: CaseFile,
): Extract<CaseFile, { kind: Kind }> {
  if (file.kind === kind) return file as Extract<CaseFile, { kind: Kind }>;
  const { name, command } = KINDS[file.kind];
  throw new InputError(`This is ${name}, not ${KINDS[kind].name}. Use "evenhand ${command}".`);
}

export async function readText(path: string, encoding?: string): Promise<string> {
  const { text, notice } = decodeText(await readBytes(path), encoding);
  if (notice !== undefined) notify(notice);
  return text;
}

export function notationOption(): Option {
  return new Option(
    '--notation <name>',
    'of a network (default: told from the file’s name and content)',
  ).choices(NOTATIONS);
}

/** A network's own file, or else a case file of any kind. */
export async function readNetwork(path: string, { notation, encoding }: NetworkFlags): Promise<CaseFile> {
  const text = await readText(path, encoding);
  const file = /^\s*\{/.test(text) ? parseCaseFile(parseJson(text)) : graphCaseOf(basename(path), text);
  return file.kind === 'graph' && notation !== undefined ? { ...file, notation } : file;
}
