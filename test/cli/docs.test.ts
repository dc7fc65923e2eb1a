import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, vi } from 'vitest';
import { compileCase, parseCaseFile } from '../../src-core/index.ts';
import { FILE_FLAGS } from '../../src-main/cli/files.ts';
import { MANUAL } from '../docs/pages.ts';
import { evenhand, ROOT, useScratchFolder } from './support.ts';

const CALL = /^(?:\$ )?(?:(?:npx )?evenhand|node dist\/node\/evenhand\.js) (.*)/;

const fileFlags = Object.values(FILE_FLAGS).map(({ flag }) => flag);

const pages = ['README.md', ...MANUAL];

function codeIn(page, language) {
  const blocks = readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(\w*)\n(.*?)^```$/gms);
  return [...blocks].filter((block) => language.test(block[1])).map((block) => block[2]);
}

/** The words of each call of evenhand, as a shell would split them. */
function callsIn(page) {
  return codeIn(page, /^(sh|bash|console)$/)
    .flatMap((code) => code.replaceAll('\\\n', ' ').split('\n'))
    .flatMap((line) => CALL.exec(line)?.[1].replace(/\s+#.*/, '') ?? [])
    .map((call) =>
      call.match(/(?:"[^"]*"|'[^']*'|\S)+/g).map((word) => word.replace(/(["'])(.*?)\1/g, '$2')),
    );
}

useScratchFolder();

it.each(pages.filter((page) => callsIn(page).length > 0))('runs the commands that %s shows', async (page) => {
  for (const words of callsIn(page)) {
    const [, target] = words.includes('>') ? words.splice(words.indexOf('>')) : [];
    const { status, stdout, stderr } = await evenhand(...words);
    expect(status, `${words.join(' ')}\n${stderr}`).toBe(0);
    expect(stdout).not.toBe('');
    if (target) writeFileSync(target, stdout);
    const outputs = words.filter((_, at) => fileFlags.includes(words[at - 1]));
    expect(outputs.filter((path) => !existsSync(path))).toEqual([]);
  }
});

it('shows every command at work', async () => {
  const commands = (await evenhand('--help')).stdout.match(/(?<=^ {2})\w+(?= \[options\])/gm);
  const shown = pages.flatMap(callsIn).map(([command]) => command);
  expect(commands.length).toBeGreaterThan(3);
  expect(commands.filter((command) => !shown.includes(command))).toEqual([]);
});

it('accepts the case on the files’ page', () => {
  const [json] = codeIn('docs/scripting/files.md', /^json$/);
  expect(compileCase(parseCaseFile(JSON.parse(json))).cash).toBe(960_050);
});

it('runs the library’s example', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  const library = JSON.stringify(pathToFileURL(join(ROOT, 'src-main/library.ts')));
  writeFileSync('example.mjs', codeIn('docs/scripting/library.md', /^js$/)[0].replace("'evenhand'", library));
  await import(pathToFileURL(resolve('example.mjs')).href);
  expect(log.mock.calls[0][0]).toBe('Nobody would rather have another partner’s lot, by their own figures.');
  expect(readFileSync('greta.pdf', 'latin1')).toMatch(/^%PDF-/);
  log.mockRestore();
});
