import { z } from 'zod';
import { InputError } from './faults/input-error.ts';
import { itemsCaseSchema, type ItemsCaseFile } from './items/case/schema.ts';
import { refuseOversizedCase } from './kind/size.ts';
import { networkCaseSchema, type NetworkCaseFile } from './network/case/schema.ts';
import { stripCaseSchema, type StripCaseFile } from './strip/schema.ts';
import { parseShape } from './text/shape.ts';

const VERSION = 1;

const SCHEMAS = { items: itemsCaseSchema, cake: stripCaseSchema, graph: networkCaseSchema };

export type CaseFile = ItemsCaseFile | StripCaseFile | NetworkCaseFile;

const header = z.object({
  format: z.literal('evenhand-case'),
  version: z.int(),
  kind: z.enum(Object.keys(SCHEMAS) as (keyof typeof SCHEMAS)[]),
});

/** Checks the shape of a case of any kind, given as parsed JSON. */
export function parseCaseFile(json: unknown): CaseFile {
  const { version } = parseShape(header.omit({ kind: true }), json);
  if (version > VERSION) {
    throw new InputError(
      `The case has format version ${version}, from a newer Evenhand. Update Evenhand to open it.`,
    );
  }
  refuseOversizedCase(json as object);
  return parseShape(SCHEMAS[parseShape(header, json).kind], json);
}
