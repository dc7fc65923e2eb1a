import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../../scripts/support/shell.ts';
import { GOALS } from '../../src-core/items/case/goals.ts';
import { MANUAL } from './pages.ts';

const FOR_PROGRAMMERS = {
  'source path': /\b(?:src-\w+|test|scripts|dist)\/|\.(?:ts|js|svelte)\b/g,
  flag: /(?<![\w-])--[a-z][\w-]*/g,
  'goal as code': new RegExp(`\`(?:${GOALS.join('|')})\``, 'g'),
};

const textOf = (page: string) => readFileSync(join(ROOT, page), 'utf8');
const outsideCodeBlocks = (page: string) => textOf(page).replace(/^```.*?^```$/gms, '');

/** Each link or picture that stays within the project, with its path from the root. */
function linksIn(page: string) {
  return [...outsideCodeBlocks(page).matchAll(/\]\(([^)\s]+)/g)]
    .map(([, written]) => written)
    .filter((written) => !/^[a-z]+:/.test(written))
    .map((written) => {
      const [file, anchor] = written.split('#');
      return { written, anchor, path: file === '' ? page : posix.join(posix.dirname(page), file) };
    });
}

/** As GitHub makes them from the headings. */
function anchorsIn(page: string) {
  return [...outsideCodeBlocks(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function resolves({ path, anchor }: { path: string; anchor?: string }) {
  if (!existsSync(join(ROOT, path))) return false;
  return anchor === undefined || anchorsIn(path).includes(anchor);
}

it.each(['README.md', 'examples/README.md', ...MANUAL])('every link in %s leads somewhere', (page) => {
  const broken = linksIn(page).filter((link) => !resolves(link));
  expect(broken.map(({ written }) => written)).toEqual([]);
});

it('the README’s tables list every page', () => {
  const listed = [...textOf('README.md').matchAll(/^\| \[.*?\]\((docs\/.*?)\)/gm)].map(([, path]) => path);
  expect(listed.sort()).toEqual(MANUAL);
});

it.each(Object.entries(FOR_PROGRAMMERS))('no page for mediators holds a %s', (_, pattern) => {
  const pages = MANUAL.filter((page) => page.startsWith('docs/mediators/'));
  const found = pages.flatMap((page) => (textOf(page).match(pattern) ?? []).map((hit) => `${page}: ${hit}`));
  expect(pages).not.toEqual([]);
  expect(found).toEqual([]);
});
