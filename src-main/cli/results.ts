import type { Command } from 'commander';
import { z } from 'zod';
import { InputError } from '../../src-core/faults/input-error.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { checkResult, parseResult } from '../../src-core/items/result/check.ts';
import { digestForResult } from '../../src-core/items/result/write.ts';
import { networkResultSchema } from '../../src-core/network/case/schema.ts';
import { checkNetworkResult } from '../../src-core/network/fairness/check.ts';
import { readGraph } from '../../src-core/network/read/read.ts';
import { checkStripResult } from '../../src-core/strip/check.ts';
import { compileStrip } from '../../src-core/strip/compile.ts';
import { stripResultSchema } from '../../src-core/strip/schema.ts';
import { parseJson } from '../../src-core/text/json.ts';
import { parseShape } from '../../src-core/text/shape.ts';
import type { Reportable } from '../export/report.ts';
import { about } from '../files/read-file.ts';
import { addSheetOptions, loadCase, type SheetFlags } from './import.ts';
import { addNetworkOptions, readNetwork, readText, type NetworkFlags } from './read.ts';

const resultHeader = z.object({
  format: z.literal('evenhand-result'),
  version: z.literal(1),
  kind: z.string(),
});

export type ResultFlags = SheetFlags & NetworkFlags;

/** A saved result, with the case that it is about. */
export interface SavedResult extends Reportable {
  /** A sentence for each false claim. */
  faults(): string[];
  /** It was solved under other terms, so its proof and advice may not hold even where its figures do. */
  readonly isOutOfDate?: boolean;
}

export function addResultArguments(command: Command): Command {
  command
    .argument('<file>', 'the case file, spreadsheet or network that was divided')
    .argument('<result>', 'a result, as --json prints it');
  return addSheetOptions(addNetworkOptions(command));
}

/** Each error names the file that it is about. */
export async function loadResult(
  casePath: string,
  resultPath: string,
  flags: ResultFlags,
): Promise<SavedResult> {
  const json = await about(resultPath, async () => parseJson(await readText(resultPath)));
  const { kind } = await about(resultPath, () => parseShape(resultHeader, json));
  // An edge list and a sheet can both be CSV, so the result's kind says which this is.
  const file =
    kind === 'graph'
      ? await about(casePath, () => readNetwork(casePath, flags))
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
      const isOutOfDate = result.terms !== undefined && result.terms !== digestForResult(firm);
      return { file, result, isOutOfDate, faults: () => checkResult(firm, result) };
    }
    case 'cake': {
      const strip = await about(casePath, () => compileStrip(file));
      const result = await about(resultPath, () => parseShape(stripResultSchema, json));
      return { file, result, faults: () => checkStripResult(strip, result) };
    }
    case 'graph': {
      const { graph } = await about(casePath, () => readGraph(file.edges, file.notation));
      const result = await about(resultPath, () => parseShape(networkResultSchema, json));
      return { file, result, faults: () => checkNetworkResult(graph, result) };
    }
  }
}
