// What a restart must not forget. It lies outside the database, so that it holds
// when that is damaged, and so that no backup brings back an old code. It names no case and no party.
import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { keyringShape } from '../encryption/keyring.ts';
import { writeInPlace } from '../store/private-files.ts';

const shape = z.object({
  /** It guards no data. That it opens is the proof of the code. */
  code: keyringShape.optional(),
  isHandedOver: z.boolean(),
  /** Wrong codes in a row, and the time of the last. */
  misses: z.int(),
  missedAt: z.number(),
});

export type HandOverFile = z.infer<typeof shape>;

export const NO_CODE: HandOverFile = { isHandedOver: false, misses: 0, missedAt: 0 };

/** Whoever can spoil this file can delete it too, so a spoilt one keeps nobody out. */
export function readHandOver(path: string): HandOverFile {
  try {
    return shape.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return NO_CODE;
  }
}

export function writeHandOver(path: string, file: HandOverFile): void {
  writeInPlace(path, JSON.stringify(file));
}
