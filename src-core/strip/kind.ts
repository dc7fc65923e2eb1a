import { z } from 'zod';
import { blankParties } from '../common/ids.ts';
import type { Kind } from '../common/kind.ts';
import { checkStripResult } from './check.ts';
import { compileStrip, stripDigest } from './compile.ts';
import { divideStrip, type StripRequest } from './divide.ts';
import type { Strip } from './model.ts';
import { hasCurrentProposal } from './proposal.ts';
import { stripReport } from './report.ts';
import {
  EFFORTS,
  stripCaseSchema,
  stripResultSchema,
  type StripCaseFile,
  type StripResult,
} from './schema.ts';

/** Something divisible, in one connected piece for each party. Its files call it a `cake`. */
export const stripKind: Kind<StripCaseFile, Strip, StripResult, StripRequest> = {
  caseSchema: stripCaseSchema,
  resultSchema: stripResultSchema,
  requestSchema: z.strictObject({ effort: z.enum(EFFORTS).optional() }),
  upgrades: [],

  blank: (title, currency) => ({
    format: 'evenhand-case',
    version: 1,
    kind: 'cake',
    title,
    currency,
    length: 100,
    parties: blankParties().map((party) => ({ ...party, segments: [] })),
  }),
  outline: () => ({ net: null, itemNames: [] }),
  compile: compileStrip,
  digest: stripDigest,
  hasCurrentProposal,
  solve: divideStrip,
  check: (strip, result) => ({ falseClaims: checkStripResult(strip, result) }),
  report: stripReport,
};
