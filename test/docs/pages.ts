import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ROOT } from '../../scripts/support/shell.ts';

/** Every page under `docs/`, by its path from the root, with forward slashes on any system. */
export const MANUAL = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.md'))
  .map((path) => `docs/${path.replaceAll(sep, '/')}`)
  .sort();
