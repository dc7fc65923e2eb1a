import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { byHand } from '../../src-core/items/result/write.ts';
import { folderOfParty, folderOfSet } from '../../src-main/export/paper-names.ts';
import { exportPapers, savePapers } from '../../src-main/export/paper-set.ts';
import { issuedReport } from '../../src-main/export/report.ts';
import { unusedPath, writeFolderAtomically } from '../../src-main/files/write-folder.ts';
import { temporaryFolder } from '../store/support.ts';
import { caseFile } from '../support/cases.ts';

const file = caseFile({
  payments: true,
  parties: [
    { id: 'ana', name: 'Ana', maxPayment: '400' },
    { id: 'mediator', name: 'Mediator' },
  ],
  items: [{ id: 'van', name: 'Van', value: '1000', values: { ana: '1717.17', mediator: '1414.14' } }],
});
const { result } = byHand(compileCase(file), { holders: [0], cash: [-40000, 40000] }, 'envy-free');
const SHARED = ['Draft agreement.docx', 'Draft agreement.pdf', 'Joint accounts.xlsx', 'Joint report.pdf'];

describe('the set of papers', () => {
  it('gives each recipient a folder that is complete, and shares only what is joint', async () => {
    const path = join(temporaryFolder(), 'Papers');
    const { papers } = await savePapers(path, file, result);
    const listing = readdirSync(path).map((folder) => [folder, readdirSync(join(path, folder)).sort()]);
    expect(Object.fromEntries(listing)).toEqual({
      'Party 1 - Ana': [...SHARED, 'Party 1 - Ana - private report.pdf'],
      'Party 2 - Mediator': [...SHARED, 'Party 2 - Mediator - private report.pdf'],
      Accountant: ['Joint accounts.xlsx', 'Joint report.csv'],
      'Mediator only - confidential': [
        ...SHARED,
        'Mediator only - accounts.xlsx',
        'Mediator only - report.csv',
        'Mediator only - report.pdf',
      ],
    });
    const read = (...names) => readFileSync(join(path, ...names), 'utf8');
    expect(read('Mediator only - confidential', 'Mediator only - report.csv')).toContain('1717.17');
    expect(read('Accountant', 'Joint report.csv')).not.toMatch(/1717|1414/);
    // One rendering each, so that everyone holds the very same file.
    for (const shared of SHARED)
      expect(new Set(papers.filter(({ name }) => name === shared).map(({ bytes }) => bytes)).size).toBe(1);
  });

  it('warns once of what the papers betray, of blanks, and of text that a PDF cannot set', async () => {
    const { warnings } = await exportPapers({ ...file, title: 'شركة' }, result);
    const { warnings: betrayed } = issuedReport(file, result, {});
    expect(betrayed.join()).toContain('payment limit');
    expect(warnings).toEqual(expect.arrayContaining([...betrayed, expect.stringMatching(/\d+ blanks/)]));
    expect(warnings.filter((warning) => warning.includes('payment limit'))).toHaveLength(1);
    expect(warnings.join()).toContain('شركة');
  });

  it('names folders validly and apart, whatever the parties are called', () => {
    const long = '𠮷'.repeat(200);
    const names = [
      'Ana',
      'Ana',
      'ANA',
      `${long}a`,
      `${long}b`,
      '../A/B\\C',
      'CON',
      '???',
      'Ltd. ',
      'x\ud83d\n',
    ];
    const folders = [...names.map(folderOfParty), folderOfSet({ ...file, title: '../..' })];
    expect(new Set(folders.map((folder) => folder.toLowerCase())).size).toBe(folders.length);
    for (const folder of folders) {
      expect(folder).toMatch(/^P[^<>:"/\\|?*\p{Cc}\p{Cs}]*(?<![. ])$/u);
      expect(Buffer.byteLength(`${folder} - private report.pdf`)).toBeLessThan(255);
    }
  });
});

describe('a new folder', () => {
  // It has no modes, and lets few users make a link.
  const isWindows = process.platform === 'win32';
  const paper = { folder: 'Ana', name: 'a.pdf', bytes: new Uint8Array([1]) };

  it.skipIf(isWindows)('is readable by its owner only', async () => {
    const path = join(temporaryFolder(), 'Papers');
    await writeFolderAtomically(`${path}/`, [paper]);
    expect([path, join(path, 'Ana', 'a.pdf')].map((each) => statSync(each).mode & 0o077)).toEqual([0, 0]);
  });

  it.each([
    ['an empty folder', (path) => mkdirSync(path)],
    ['a file', (path) => writeFileSync(path, 'mine')],
    ...(isWindows ? [] : [['a broken link', (path) => symlinkSync('nowhere', path)]]),
  ])('never takes the place of %s', async (_, make) => {
    const parent = temporaryFolder();
    const path = join(parent, 'Papers');
    make(path);
    await expect(writeFolderAtomically(path, [paper])).rejects.toThrow('that name is taken');
    expect(readdirSync(parent, { recursive: true })).toEqual(['Papers']);
    expect(await unusedPath(path)).toBe(`${path} (2)`);
  });

  it('leaves nothing when a later file cannot be written', async () => {
    const parent = temporaryFolder();
    const writing = writeFolderAtomically(join(parent, 'Papers'), [
      paper,
      { ...paper, name: 'x'.repeat(300) },
    ]);
    await expect(writing).rejects.toThrow(/^"Papers" was not saved: .*the name is too long/);
    expect(readdirSync(parent)).toEqual([]);
  });
});
