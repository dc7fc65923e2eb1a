import { parseCaseFile } from '../../src-core/case/case-file.ts';
import { compileCase } from '../../src-core/case/compile.ts';
import type { Case } from '../../src-core/case/model.ts';
import { InputError } from '../../src-core/input-error.ts';
import { parseResult } from '../../src-core/result/check.ts';
import type { Result } from '../../src-core/result/schema.ts';
import { parseJson } from '../../src-core/text/json.ts';
import { about, readBytes } from './files.ts';

async function readJson(path: string): Promise<unknown> {
  return parseJson(new TextDecoder().decode(await readBytes(path)));
}

export async function readCaseAndResult(
  casePath: string,
  resultPath: string,
): Promise<{ firm: Case; result: Result }> {
  const firm = await about(casePath, async () => {
    const file = parseCaseFile(await readJson(casePath));
    if (file.kind !== 'items') throw new InputError('This is not a case of items.');
    return compileCase(file);
  });
  return { firm, result: await about(resultPath, async () => parseResult(await readJson(resultPath))) };
}
