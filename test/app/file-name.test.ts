import { expect, it } from 'vitest';
import { fileNameFor } from '../../src-main/files/file-name.ts';

it.each([
  ['Zoë & 李明', 'Zoë & 李明.pdf'],
  ['../../elsewhere', 'elsewhere.pdf'],
  ['C:\\Smith / Jones: "final"?', 'C Smith Jones final.pdf'],
  ['Smith Ltd.\n', 'Smith Ltd.pdf'],
  ['NUL', 'Case NUL.pdf'],
  [' ', 'Case.pdf'],
  ['😀'.repeat(100), `${'😀'.repeat(60)}.pdf`],
])('names a file after %j', (title, name) => {
  expect(fileNameFor(title, 'pdf')).toBe(name);
});
