// The table of who may make each call. A call without a row does not compile.
import type { Audience } from '../../src-core/common/audience.ts';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import type { Calls, Payload } from '../contract/contract.ts';

export interface Situation {
  readonly isLocked: boolean;
  readonly audience: Audience;
  /** The case that was open when the screen was handed over. */
  readonly caseId: string | null;
}

/**
 * - `always`: even while the cases are locked.
 * - `anyone`: whoever has the screen.
 * - `mediator`: nobody else.
 * - A test: the mediator, and anyone else who passes it.
 */
type Permission<Given> =
  'always' | 'anyone' | 'mediator' | ((payload: Given, situation: Situation) => boolean);

function isParty(audience: Audience, id: string): boolean {
  return audience.kind === 'party' && audience.id === id;
}

const PERMISSIONS: { readonly [Name in keyof Calls]: Permission<Payload<Name>> } = {
  'app.launch': 'always',
  'app.setUnsaved': 'always',

  'lock.lock': 'always',
  'lock.park': 'anyone',
  'lock.unlock': 'always',
  'screen.show': 'anyone',
  'screen.setCode': 'mediator',
  'passphrase.state': 'mediator',
  'passphrase.noteOffered': 'mediator',
  'passphrase.drawRecoveryKey': 'mediator',
  'passphrase.turnOn': 'mediator',
  'passphrase.change': 'mediator',
  'passphrase.replaceRecoveryKey': 'mediator',
  'passphrase.turnOff': 'mediator',
  'passphrase.setIdleMinutes': 'mediator',

  'cases.list': 'mediator',
  'cases.create': 'mediator',
  'cases.load': 'mediator',
  'cases.save': ({ id }, { caseId }) => id === caseId,
  'cases.duplicate': 'mediator',
  'cases.delete': 'mediator',
  'cases.undelete': 'mediator',
  'cases.purge': 'mediator',

  // The letterhead is on every paper.
  'settings.load': 'anyone',
  'settings.save': 'mediator',
  'wording.load': 'mediator',
  'wording.save': 'mediator',

  'backups.list': 'mediator',
  'backups.damagedCopies': 'mediator',
  'backups.restore': 'mediator',
  'backups.startEmpty': 'mediator',

  'files.open': 'mediator',
  'files.read': 'mediator',
  'export.case': 'mediator',
  'export.papers': 'mediator',
  'export.figures': 'mediator',
  // Their handlers ask anyone else for the mediator's secret as well.
  'export.report': ({ audience: reader }, { audience }) =>
    reader.kind === 'party' ? isParty(audience, reader.id) : reader.kind === 'joint',
  'export.agreement': 'anyone',

  'solve.start': 'anyone',
  'solve.stop': 'always',
};

/** Throws an `InputError` unless the call may be made now. */
export function expectPermitted<Name extends keyof Calls>(
  name: Name,
  payload: Payload<Name>,
  situation: Situation,
): void {
  const permission: Permission<Payload<Name>> = PERMISSIONS[name];
  if (permission === 'always') return;
  if (situation.isLocked) throw new InputError(fault('database.locked'));
  if (permission === 'anyone' || situation.audience.kind === 'mediator') return;
  if (permission === 'mediator' || !permission(payload, situation)) {
    throw new InputError(fault('screen.handedOver'));
  }
}
