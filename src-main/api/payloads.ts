import { z } from 'zod';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { wordingShape } from '../../src-core/items/case/agreement-schema.ts';
import { kindOf, parseCaseFile } from '../../src-core/kinds.ts';
import { NUMBER_FORMATS } from '../../src-core/money/locales.ts';
import { parseShape } from '../../src-core/text/shape.ts';
import type { Calls, Payload } from '../contract/contract.ts';
import { PAGE_SIZES } from '../contract/page-size.ts';
import { isRecoveryKey } from '../encryption/recovery-key.ts';
import { expectPermitted, type Situation } from '../guard/permissions.ts';

/** The handlers of all calls, or of those whose names start with `Group`. */
export type Handlers<Group extends string = string> = {
  readonly [Name in keyof Calls & `${Group}.${string}`]: (
    payload: Payload<Name>,
  ) => ReturnType<Calls[Name]> | Promise<ReturnType<Calls[Name]>>;
};

const nothing = z.undefined();
const text = z.string().max(1000);
const byId = z.strictObject({ id: text });
const secret = text.optional();
const recoveryKey = text.refine(isRecoveryKey);
const accept = z.enum(['any', 'sheet', 'network']).optional();

/** A case, or its JSON text, which is quicker to send. */
const file = z
  .unknown()
  .transform((sent) => parseCaseFile(typeof sent === 'string' ? JSON.parse(sent) : sent));

const itemsFile = file.transform((parsed) => {
  if (parsed.kind === 'items') return parsed;
  throw new InputError(fault('case.otherKind', { needed: 'items', kind: parsed.kind }));
});

const solveOrder = z
  .strictObject({ run: z.number(), file, request: z.unknown() })
  .transform((order) => ({ ...order, request: parseShape(kindOf(order.file).requestSchema, order.request) }));

const audience = z.union([
  z.strictObject({ kind: z.enum(['joint', 'mediator']) }),
  z.strictObject({ kind: z.literal('party'), id: z.string() }),
]);

const PAYLOADS: { readonly [Name in keyof Calls]: z.ZodType<Payload<Name>> } = {
  'app.launch': nothing,
  'app.setUnsaved': z.strictObject({ unsaved: z.boolean() }),
  'lock.lock': nothing,
  'lock.park': z.strictObject({ parked: z.string() }),
  'lock.unlock': z.strictObject({ secret: text }),
  'screen.show': z.strictObject({ audience, caseId: text.nullable(), secret }),
  'screen.setCode': z.strictObject({ code: text }),
  'passphrase.state': nothing,
  'passphrase.noteOffered': nothing,
  'passphrase.setIdleMinutes': z.strictObject({ minutes: z.int().min(0) }),
  'passphrase.drawRecoveryKey': z.strictObject({ secret }),
  'passphrase.turnOn': z.strictObject({ passphrase: text, recoveryKey }),
  'passphrase.change': z.strictObject({ secret: text, passphrase: text }),
  'passphrase.replaceRecoveryKey': z.strictObject({ secret: text, recoveryKey }),
  'passphrase.turnOff': z.strictObject({ secret: text }),
  'cases.list': z.strictObject({ search: text.optional(), deleted: z.boolean().optional() }),
  'cases.create': z.strictObject({ file }),
  'cases.load': byId,
  'cases.save': byId.extend({ file }),
  'cases.duplicate': byId,
  'cases.delete': byId,
  'cases.undelete': byId,
  'cases.purge': byId.extend({ withDamagedCopies: z.boolean().optional() }),
  'settings.load': nothing,
  'settings.save': z.strictObject({
    mediator: text,
    practice: text,
    paper: z.enum(PAGE_SIZES),
    numberFormat: z.enum(['system', ...NUMBER_FORMATS]),
  }),
  'wording.load': nothing,
  'wording.save': wordingShape,
  'backups.list': nothing,
  'backups.damagedCopies': nothing,
  'backups.restore': byId.extend({ secret }),
  'backups.startEmpty': nothing,
  'files.open': z.strictObject({ accept }),
  'files.read': z.strictObject({
    name: text,
    bytes: z.instanceof(Uint8Array),
    accept,
    passphrase: text.optional(),
  }),
  'export.case': z.strictObject({ file, passphrase: text.optional() }),
  'export.report': z.strictObject({ file, audience, format: z.enum(['pdf', 'csv', 'xlsx']), secret }),
  'export.agreement': z.strictObject({ file: itemsFile, format: z.enum(['docx', 'pdf']), secret }),
  'export.papers': z.strictObject({ file: itemsFile }),
  'export.figures': z.strictObject({ file: itemsFile, party: z.string() }),
  'solve.start': solveOrder,
  'solve.stop': nothing,
};

export const CALL_NAMES = Object.keys(PAYLOADS) as (keyof Calls)[];

function isCall(name: unknown): name is keyof Calls {
  return CALL_NAMES.some((known) => known === name);
}

/** Hands a message from the window to its handler, once its name, its payload and its permission are checked. */
export function dispatch(handlers: Handlers, name: unknown, payload: unknown, situation: Situation): unknown {
  if (!isCall(name)) throw new Error('There is no such call.');
  const parsed = parseShape(PAYLOADS[name], payload) as never;
  expectPermitted(name, parsed, situation);
  return handlers[name](parsed);
}
