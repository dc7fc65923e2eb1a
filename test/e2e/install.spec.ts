// These share a file, and so run in turn, because `npm pack` rebuilds the `dist` that packaging reads.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SQLITE_FOLDER } from '../../scripts/packaging/sqlite-check.ts';
import { EXECUTABLE, UNPACKED } from '../../scripts/runtime/unpacked.ts';
import { ROOT } from '../../scripts/support/shell.ts';
import { partsOf } from '../support/legal.ts';
import { npm10, WITHOUT_BUILD_TOOLS } from '../support/npm.ts';
import { expect, test } from './support/app.ts';
import { example, exampleCase, textOfPdf, withProposal } from './support/cases.ts';
import { packageForWindows } from './support/windows-package.ts';

const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, env: WITHOUT_BUILD_TOOLS, encoding: 'utf8', stdio: 'pipe' });

const USER_CODE = `
import { readFileSync, writeFileSync } from 'node:fs';
import { divide, exportReport, parseCaseFile } from 'evenhand';

const file = parseCaseFile(JSON.parse(readFileSync('case.json', 'utf8')));
if (file.kind !== 'items') throw new Error('Not a case of items.');
const result = await divide(file, { goal: 'envy-free' });
writeFileSync('library.pdf', (await exportReport(file, result, { format: 'pdf' })).bytes);
// @ts-expect-error The declarations know the goals.
export const never = () => divide(file, { goal: 'generous' });
`;

function installAndDivide(parent: string, source: string) {
  const folder = join(parent, 'empty');
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'node', npm10(), 'install', '--prefer-offline', '--no-audit', source);
  expect(existsSync(join(folder, 'node_modules/better-sqlite3'))).toBe(false);
  cpSync(example('four-partners.json'), join(folder, 'case.json'));
  writeFileSync(join(folder, 'use.mjs'), USER_CODE);
  run(
    folder,
    'node',
    npm10(),
    'exec',
    '--no',
    '--',
    'evenhand',
    'divide',
    'case.json',
    '--pdf',
    'command.pdf',
    '--papers',
    'papers',
  );
  const written = readdirSync(join(folder, 'papers'), { recursive: true, encoding: 'utf8' });
  expect(written.map(extname)).toEqual(expect.arrayContaining(['.docx', '.xlsx', '.pdf', '.csv']));
  run(folder, 'node', 'use.mjs');
  const tools = join(ROOT, 'node_modules');
  const checks = ['--noEmit', '--strict', '--checkJs', '--module', 'nodenext', '--skipLibCheck'];
  run(
    folder,
    'node',
    join(tools, 'typescript/bin/tsc'),
    ...checks,
    '--typeRoots',
    join(tools, '@types'),
    '--types',
    'node',
    'use.mjs',
  );
  for (const pdf of ['command.pdf', 'library.pdf']) {
    expect(textOfPdf(join(folder, pdf))).toContain(exampleCase('four-partners.json').title);
  }
}

test('the command and the library install from a tarball, under npm 10 with no Python', ({
  stoppedApp: { folder },
}) => {
  const tarball = run(ROOT, 'node', npm10(), 'pack', '--silent', '--pack-destination', folder)
    .trim()
    .split('\n')
    .at(-1)!;
  installAndDivide(folder, join(folder, tarball));
});

test('the command and the library install from a git URL, under npm 10 with no Python', ({
  stoppedApp: { folder },
}) => {
  test.slow();
  // A repository of the working tree, so that what is tested is not the last commit.
  const repository = join(folder, 'repository');
  const tracked = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split(
    '\0',
  );
  for (const path of tracked.filter((path) => path && existsSync(join(ROOT, path)))) {
    cpSync(join(ROOT, path), join(repository, path));
  }
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  run(repository, 'git', ...settings.flatMap((each) => ['-c', each]), 'commit', '--message', 'Working tree');
  installAndDivide(folder, `git+${pathToFileURL(repository)}`);
});

test('the unpacked app runs outside the checkout, with its fonts and notices', async ({
  stoppedApp: app,
}) => {
  const copy = join(app.folder, 'Program Files');
  cpSync(UNPACKED, copy, { recursive: true, verbatimSymlinks: true });
  app.executable = join(copy, relative(UNPACKED, EXECUTABLE));
  await app.launch();

  const file = await withProposal(app, { ...exampleCase('four-partners.json'), title: 'Łukasz, Иван, 李明' });
  const pdf = await app.willSave('report.pdf');
  await app.call('export.report', { file, audience: { kind: 'joint' }, format: 'pdf' });
  expect(textOfPdf(pdf)).toContain('Łukasz, Иван, 李明');

  const docx = await app.willSave('agreement.docx');
  await app.call('export.agreement', { file, format: 'docx' });
  expect(partsOf(readFileSync(docx))['word/document.xml']).toContain('Łukasz, Иван, 李明');
  const xlsx = await app.willSave('accounts.xlsx');
  await app.call('export.report', { file, audience: { kind: 'joint' }, format: 'xlsx' });
  expect(Object.values(partsOf(readFileSync(xlsx))).join()).toContain('Łukasz, Иван, 李明');

  const notices = readFileSync(
    join(await app.electron.evaluate(() => process.resourcesPath), 'NOTICES.txt'),
    'utf8',
  );
  for (const part of [
    'svelte',
    'better-sqlite3',
    'pdfkit',
    'docx',
    'hucre',
    'nanoid',
    '@fontsource-variable/inter',
    'SIL OPEN FONT LICENSE',
  ]) {
    expect(notices).toContain(part);
  }
});

test('a package for Windows has Windows’s SQLite and its publisher, whatever builds it', ({ stoppedApp }) => {
  const app = packageForWindows(stoppedApp.folder, 'x64');
  expect(readdirSync(join(app, 'resources', SQLITE_FOLDER))).toEqual(['win32-x64.node']);
  expect(readFileSync(join(app, 'Evenhand.exe'), 'utf16le').match(/CompanyName\0+([^\0]+)/)[1]).toBe(
    'Evenhand contributors',
  );
});

test('a build fails where there is no SQLite for its target', ({ stoppedApp }) => {
  expect(() => packageForWindows(stoppedApp.folder, 'ia32')).toThrow(
    'win32-ia32 needs its own SQLite, but has none',
  );
});
