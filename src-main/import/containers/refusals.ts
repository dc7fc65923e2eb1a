import type { OtherFormat } from '../../../src-core/faults/english/files.ts';
import { fault } from '../../../src-core/faults/fault.ts';
import { InputError } from '../../../src-core/faults/input-error.ts';

export function damaged(): InputError {
  return new InputError(fault('workbook.damaged'));
}

export function locked(): InputError {
  return new InputError(fault('workbook.locked'));
}

export function notWorkbook(): InputError {
  return new InputError(fault('workbook.notXlsx'));
}

export function otherFormat(format: OtherFormat): InputError {
  return new InputError(fault('file.otherFormat', { format }));
}
