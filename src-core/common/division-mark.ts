import { digestOf, shortened } from './digest.ts';

/** Lets parties who sign separate reports see that they sign one division. `lots` must hold nothing private. */
export function divisionMark(lots: unknown): string {
  return shortened(digestOf(lots), 12);
}

export function describeMark(mark: string): string {
  return `Fingerprint ${mark}. Reports that bear it set out the same division.`;
}
