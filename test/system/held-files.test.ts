// A virus scanner, and a drive that cannot say where a file is.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { attempt } from '../../src-main/contract/failure.ts';
import { writeFileAtomically } from '../../src-main/files/write-file.ts';
import { writeFolderAtomically } from '../../src-main/files/write-folder.ts';
import { cheapKey } from '../store/secrets.ts';
import { add, filesHolding, firm, openStore, pathsIn, temporaryFolder, titles } from '../store/support.ts';
import { systemError } from './support.ts';

vi.mock('node:fs', { spy: true });
const real = await vi.importActual<typeof fs>('node:fs');

afterEach(() => {
  vi.resetAllMocks();
  vi.restoreAllMocks();
});

/** Each call on a file that is there fails so many times before it works. */
function scan(code, times, names = ['renameSync', 'rmSync', 'copyFileSync', 'openSync']) {
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  let refused = 0;
  for (const name of names) {
    vi.mocked(fs[name]).mockImplementation((path, ...rest) => {
      const isReading = name === 'openSync' && rest[0] === 'r';
      if (real.existsSync(path) && !isReading && refused++ < times) throw systemError(code);
      refused = 0;
      return real[name](path, ...rest);
    });
  }
}

describe.each(['EPERM', 'EBUSY', 'EACCES'])('while a scanner holds each file for a moment (%s)', (code) => {
  it('the store backs up, restores, encrypts and purges', async () => {
    const folder = temporaryFolder();
    scan(code, 3);
    const store = openStore(folder);
    const secret = add(store, firm('Confidential'));
    store.backUpIfChanged();
    add(store, firm('Later'));
    store.restore(store.listBackups()[0].id);
    expect(titles(store)).toEqual(['Confidential']);

    store.changeKey(await cheapKey());
    expect([store.unconverted, filesHolding(folder, 'Confidential')]).toEqual([[], []]);
    store.changeKey(null);
    store.purge(secret);
    expect(filesHolding(folder, 'Confidential')).toEqual([]);
    expect(store.listBackups()).toHaveLength(2);
  });

  it('a damaged database is set aside', () => {
    const folder = temporaryFolder();
    real.writeFileSync(join(folder, 'cases.sqlite'), 'This is no database.'.repeat(50));
    scan(code, 3);
    expect(openStore(folder).state.status).toBe('damaged');
  });

  it('a file and a folder of papers are saved', async () => {
    const folder = temporaryFolder();
    const [report, papers] = [join(folder, 'report.pdf'), join(folder, 'papers')];
    real.writeFileSync(report, 'old');
    scan(code, 3);
    await writeFileAtomically(report, 'new');
    await writeFolderAtomically(papers, [{ folder: 'Ana', name: 'a.pdf', bytes: Buffer.from('new') }]);
    expect(filesHolding(folder, 'new').sort()).toEqual([join(papers, 'Ana', 'a.pdf'), report]);
    expect(pathsIn(folder)).toHaveLength(2);
    expect(Atomics.wait).toHaveBeenCalledTimes(6);
  });
});

describe('a file that is never let go', () => {
  it('fails a backup in words that name the cause, and the next backup works', async () => {
    const store = openStore();
    add(store, firm('Joinery'));
    scan('EPERM', Infinity, ['renameSync', 'rmSync']);
    expect((await attempt(() => store.backUpIfChanged())).failure.message).toContain('virus scanner');
    vi.resetAllMocks();
    store.backUpIfChanged();
    expect(store.listBackups()).toHaveLength(1);
  });

  it('fails a restore but keeps the cases open, and does not outlive a purge', () => {
    const folder = temporaryFolder();
    const store = openStore(folder);
    const id = add(store, firm('Confidential'));
    store.backUpIfChanged();
    vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
    for (const name of ['renameSync', 'rmSync'])
      vi.mocked(fs[name]).mockImplementation((path, ...rest) => {
        if (path.endsWith('cases.sqlite.partial') && real.existsSync(path)) throw systemError('EPERM');
        return real[name](path, ...rest);
      });
    expect(() => store.restore(store.listBackups()[0].id)).toThrow('EPERM');
    expect(() => store.purge(id)).toThrow('EPERM');
    expect(titles(store)).toEqual(['Confidential']);

    vi.resetAllMocks();
    store.purge(id);
    expect(filesHolding(folder, 'Confidential')).toEqual([]);
  });

  it('is kept, after a wait of under three seconds', async () => {
    const report = join(temporaryFolder(), 'report.pdf');
    real.writeFileSync(report, 'old');
    scan('EPERM', Infinity, ['renameSync']);
    await expect(writeFileAtomically(report, 'new')).rejects.toThrow('open in another program');
    expect(pathsIn(join(report, '..')).map((path) => real.readFileSync(path, 'utf8'))).toEqual(['old']);
    const waited = vi.mocked(Atomics.wait).mock.calls.reduce((sum, call) => sum + call[3], 0);
    expect(waited).toBeGreaterThan(1000);
    expect(waited).toBeLessThan(3000);
  });
});

it('does not wait for a full disk', async () => {
  scan('ENOSPC', 1, ['renameSync']);
  await expect(writeFileAtomically(join(temporaryFolder(), 'a.pdf'), '')).rejects.toThrow('disk is full');
  expect(Atomics.wait).not.toHaveBeenCalled();
});

describe('on a drive where the system cannot resolve a path', () => {
  function saveOver(path) {
    vi.spyOn(fs.realpathSync, 'native').mockImplementation(() => {
      throw systemError('EISDIR');
    });
    return writeFileAtomically(path, 'new');
  }

  it('a file is saved over', async () => {
    const report = join(temporaryFolder(), 'report.pdf');
    real.writeFileSync(report, 'old');
    await saveOver(report);
    expect(fs.realpathSync.native).toHaveBeenCalledWith(report);
    expect(real.readFileSync(report, 'utf8')).toBe('new');
  });

  it.skipIf(process.platform === 'win32')('a link is still followed', async () => {
    const folder = temporaryFolder();
    const [report, link] = [join(folder, 'report.pdf'), join(folder, 'link.pdf')];
    real.writeFileSync(report, 'old');
    real.symlinkSync(report, link);
    await saveOver(link);
    expect(fs.realpathSync.native).toHaveBeenCalledWith(link);
    expect([real.readFileSync(report, 'utf8'), real.lstatSync(link).isSymbolicLink()]).toEqual(['new', true]);
  });
});
