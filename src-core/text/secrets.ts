// What a new passphrase, or a new code for taking the screen back, must be.
import { fault, type Fault } from '../faults/fault.ts';

export const SHORTEST = { passphrase: 12, code: 4 } as const;

function charactersOf(secret: string): string[] {
  return Array.from(secret.trim().normalize('NFKC'));
}

export function passphraseFault(passphrase: string): Fault | undefined {
  const characters = charactersOf(passphrase);
  if (characters.length < SHORTEST.passphrase)
    return fault('passphrase.short', { least: SHORTEST.passphrase });
  if (new Set(characters).size < 5) return fault('passphrase.repetitive');
  return undefined;
}

export function codeFault(code: string): Fault | undefined {
  return charactersOf(code).length < SHORTEST.code
    ? fault('code.short', { least: SHORTEST.code })
    : undefined;
}
