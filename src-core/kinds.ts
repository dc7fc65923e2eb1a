// The one table of kinds, and what is done alike for every kind of case.
import { z } from 'zod';
import type { Audience } from './common/audience.ts';
import type { Kind, Report } from './common/kind.ts';
import { printableLocale, type Letterhead } from './common/letterhead.ts';
import { refuseOversizedCase } from './common/size.ts';
import { upgraded } from './common/upgrade.ts';
import { fault } from './faults/fault.ts';
import { InputError } from './faults/input-error.ts';
import { itemsKind } from './items/kind.ts';
import { networkKind } from './network/kind.ts';
import { stripKind } from './strip/kind.ts';
import { parseShape } from './text/shape.ts';

/** By the `kind` that files give. */
export const KINDS = { items: itemsKind, cake: stripKind, graph: networkKind };

export type KindName = keyof typeof KINDS;
export type FileOf<Name extends KindName> = z.infer<(typeof KINDS)[Name]['caseSchema']>;
export type ResultOf<Name extends KindName> = z.infer<(typeof KINDS)[Name]['resultSchema']>;
export type RequestOf<Name extends KindName> = z.infer<(typeof KINDS)[Name]['requestSchema']>;

export type CaseFile = FileOf<KindName>;
export type AnyResult = ResultOf<KindName>;
export type AnyRequest = RequestOf<KindName>;

/** Hand the entry only this file, and what the entry itself has made of it or parsed. */
export function kindOf({ kind }: { kind: KindName }): Kind<CaseFile, unknown, AnyResult, AnyRequest> {
  return KINDS[kind];
}

const header = z.looseObject({ format: z.literal('evenhand-case'), version: z.int() });
const kindKey = z.object({ kind: z.enum(Object.keys(KINDS) as KindName[]) });

/** Checks the shape of a case of any kind and version, given as parsed JSON, and upgrades it where it must. */
export function parseCaseFile(json: unknown): CaseFile {
  const stored = parseShape(header, json);
  // A newer Evenhand may have more kinds, so a version that no kind has reached is judged before the kind.
  const newest = 1 + Math.max(...Object.values(KINDS).map(({ upgrades }) => upgrades.length));
  if (stored.version > newest) throw new InputError(fault('case.newer', { version: stored.version }));
  const file = upgraded(stored, stored.version, kindOf(parseShape(kindKey, json)).upgrades);
  refuseOversizedCase(file);
  return parseShape(kindOf(parseShape(kindKey, file)).caseSchema, file);
}

/** A kind of case may have none. */
export function partiesOf(file: CaseFile): readonly { id: string; name: string }[] {
  return 'parties' in file ? file.parties : [];
}

/** The report that the preview, the terminal, the PDF and the CSV all set out. */
export function reportOf(
  file: CaseFile,
  result: AnyResult,
  audience: Audience,
  letterhead: Letterhead,
): Report {
  if (result.kind !== file.kind) {
    throw new InputError(fault('result.otherKind', { result: result.kind, case: file.kind }));
  }
  const kind = kindOf(file);
  const locale = printableLocale(letterhead.locale);
  return kind.report(kind.compile(file), result, audience, { ...letterhead, locale });
}

/** The result of the case's proposal. Throws an `InputError` unless there is one, and it is up to date. */
export function currentResultOf(file: CaseFile): AnyResult {
  const kind = kindOf(file);
  if (!file.proposal) throw new InputError(fault('proposal.none'));
  const compiled = kind.compile(file);
  if (file.proposal.terms !== kind.digest(compiled) || kind.hasCurrentProposal?.(compiled) === false) {
    throw new InputError(fault('proposal.outOfDate'));
  }
  return file.proposal.result;
}
