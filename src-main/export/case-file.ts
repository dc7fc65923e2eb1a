import { LIMITS } from '../../src-core/basics/limits.ts';
import type { CaseFile } from '../../src-core/kinds.ts';
import { encryptWithPassphrase } from '../encryption/passphrase.ts';
import type { ExportedReport } from './options.ts';

export interface CaseFileOptions {
  /** Encrypts the file. It needs 12 characters or more. */
  readonly passphrase?: string;
}

const TOO_LARGE = `It is too large to be opened again, at over ${LIMITS.fileBytes / 1e6} MB. Delete some scenarios and export it anew.`;

function plainBytes(file: CaseFile): Uint8Array {
  const indented = Buffer.from(`${JSON.stringify(file, null, 2)}\n`);
  return indented.length <= LIMITS.fileBytes ? indented : Buffer.from(JSON.stringify(file));
}

/**
 * The whole case as a file, with everyone's figures.
 *
 * @example const { bytes } = await exportCase(file, { passphrase });
 */
export async function exportCase(
  file: CaseFile,
  { passphrase }: CaseFileOptions = {},
): Promise<ExportedReport> {
  const bytes =
    passphrase === undefined
      ? plainBytes(file)
      : await encryptWithPassphrase(Buffer.from(JSON.stringify(file)), passphrase);
  return { bytes, warnings: bytes.length <= LIMITS.fileBytes ? [] : [TOO_LARGE] };
}
