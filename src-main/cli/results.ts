import { basename } from 'node:path';
import type { Command } from 'commander';
import { z } from 'zod';
import { parseCaseFile, type CaseFile } from '../../src-core/case/case-file.ts';
import { compileCase } from '../../src-core/case/compile.ts';
import { checkGraphResult } from '../../src-core/graph/check.ts';
import { graphCaseOf, readGraph } from '../../src-core/graph/read/index.ts';
import { graphResultSchema } from '../../src-core/graph/schema.ts';
import { InputError } from '../../src-core/input-error.ts';
import { checkResult, parseResult } from '../../src-core/result/check.ts';
import { checkCakeResult } from '../../src-core/strip/check.ts';
import { compileStrip } from '../../src-core/strip/compile.ts';
import { cakeResultSchema } from '../../src-core/strip/schema.ts';
import { decodeText } from '../../src-core/text/decode.ts';
import { parseJson } from '../../src-core/text/json.ts';
import { parseShape } from '../../src-core/text/shape.ts';
import type { Reportable } from '../export/report.ts';
import { about, readBytes } from './files.ts';
import { loadCase, type SheetFlags } from './import.ts';

const resultHeader = z.object({
  format: z.literal('evenhand-result'),
  version: z.literal(1),
  kind: z.string(),
});

/** A saved result, with the case that it is about. */
export interface SavedResult extends Reportable {
  /** A sentence for each false claim. */
  faults(): string[];
}

export function addResultArguments(command: Command): Command {
  return command
    .argument('<file>', 'the case file, spreadsheet or network that was divided')
    .argument('<result>', 'a result, as --json prints it');
}

async function readText(path: string, encoding?: string): Promise<string> {
  return decodeText(await readBytes(path), encoding).text;
}

async function loadNetwork(path: string, { encoding }: SheetFlags): Promise<CaseFile> {
  const text = await readText(path, encoding);
  return /^\s*\{/.test(text) ? parseCaseFile(parseJson(text)) : graphCaseOf(basename(path), text);
}

/** Each error names the file that it is about. */
export async function loadResult(
  casePath: string,
  resultPath: string,
  flags: SheetFlags,
): Promise<SavedResult> {
  const json = await about(resultPath, async () => parseJson(await readText(resultPath)));
  const { kind } = await about(resultPath, () => parseShape(resultHeader, json));
  // An edge list and a sheet can both be CSV, so the result's kind says which this is.
  const file =
    kind === 'graph'
      ? await about(casePath, () => loadNetwork(casePath, flags))
      : await loadCase(casePath, flags);
  if (file.kind !== kind) {
    throw new InputError(
      `${resultPath}: The result is of the kind "${kind}", but ${casePath} is of the kind "${file.kind}".`,
    );
  }
  switch (file.kind) {
    case 'items': {
      const firm = await about(casePath, () => compileCase(file));
      const result = await about(resultPath, () => parseResult(json));
      return { file, result, faults: () => checkResult(firm, result) };
    }
    case 'cake': {
      const strip = await about(casePath, () => compileStrip(file));
      const result = await about(resultPath, () => parseShape(cakeResultSchema, json));
      return { file, result, faults: () => checkCakeResult(strip, result) };
    }
    case 'graph': {
      const { graph } = await about(casePath, () => readGraph(file.edges, file.notation));
      const result = await about(resultPath, () => parseShape(graphResultSchema, json));
      return { file, result, faults: () => checkGraphResult(graph, result) };
    }
  }
}
