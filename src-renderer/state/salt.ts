import type { CaseFile } from '../../src-core/kinds.ts';

/** Gives a case the secret that keeps its fingerprint from confirming a guessed figure. */
export function salted(file: CaseFile): CaseFile {
  return file.kind !== 'items' || file.salt ? file : { ...file, salt: crypto.randomUUID() };
}
