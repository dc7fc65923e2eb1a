import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { encryptFile, isEncryptedFile } from '../../src-main/encryption/encrypted-file.ts';
import { exportCase, InputError, readCase } from '../../src-main/library.ts';
import { cheapKey, PASSPHRASE } from '../store/secrets.ts';
import { firm } from '../store/support.ts';
import { evenhand, ROOT, useScratchFolder } from './support.ts';

const format = (name) => readFileSync(join(ROOT, 'test/fixtures/formats', name));
const cheaply = async (bytes) => encryptFile(bytes, await cheapKey());
const refusalOf = (bytes, passphrase) =>
  readCase(bytes, 'case.evenhand', { passphrase }).then(
    () => 'opened',
    (error) => (error instanceof InputError ? error.faults[0].code : error),
  );

describe('the library', () => {
  const file = firm('Joinery');

  it('writes a case that shows nothing, and reads it back whole', async () => {
    const { bytes } = await exportCase(file, { passphrase: PASSPHRASE });
    expect(Buffer.from(bytes).toString()).not.toMatch(/Joinery|Zoë|18000|evenhand-case/);
    expect((await readCase(bytes, 'renamed.csv', { passphrase: PASSPHRASE })).file).toEqual(file);
  });

  it('writes and reads a plain case as before, with or without a passphrase to hand', async () => {
    const { bytes } = await exportCase(file);
    expect(JSON.parse(Buffer.from(bytes).toString())).toEqual(file);
    expect((await readCase(bytes, 'case.evenhand', { passphrase: PASSPHRASE })).file).toEqual(file);
  });

  it('opens the released fixture', async () => {
    const read = await readCase(format('encrypted-1.evenhand'), 'a.evenhand', { passphrase: PASSPHRASE });
    expect(read.file).toEqual(JSON.parse(format('case-2.json')));
  });

  it.each(['', 'too short', '1212121212121212', `${' '.repeat(12)}abcde`])(
    'refuses "%s" for a new file',
    async (passphrase) => {
      await expect(exportCase(file, { passphrase })).rejects.toThrow(/at least 12|too easy/);
    },
  );

  it('tells a missing passphrase, a wrong one, any changed byte and any cut apart', async () => {
    const sound = await cheaply(Buffer.from(JSON.stringify(file)));
    expect(await refusalOf(sound, PASSPHRASE)).toBe('opened');
    expect(await refusalOf(sound)).toBe('encrypted.needsPassphrase');
    expect(await refusalOf(sound, 'another passphrase')).toBe('encrypted.wrongPassphrase');
    expect(await refusalOf(Buffer.concat([sound, Buffer.from('\n')]), PASSPHRASE)).toBe('encrypted.changed');
    const asUnixText = Buffer.from(sound.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
    expect(await refusalOf(asUnixText, PASSPHRASE)).toBe('encrypted.changed');
    for (const at of sound.keys()) {
      const changed = Buffer.from(sound);
      changed[at] ^= 1 << (at % 8);
      expect(await refusalOf(changed, PASSPHRASE), `byte ${at}`).toBe('encrypted.changed');
      expect(await refusalOf(sound.subarray(0, at + 1), PASSPHRASE)).toBe(
        at + 1 < sound.length ? 'encrypted.cutShort' : 'opened',
      );
    }
  });

  it('refuses a file that asks for more memory than a laptop has', async () => {
    const key = await cheapKey();
    const greedy = {
      ...key,
      keyring: { ...key.keyring, passphrase: { ...key.keyring.passphrase, cost: 30 } },
    };
    expect(await refusalOf(encryptFile(Buffer.from('{}'), greedy), PASSPHRASE)).toBe('encrypted.changed');
  });

  it('takes no text for an encrypted file', () => {
    const texts = ['', 'E', ' Evenhand\r\nVan,100', '"Evenhand\r\n', '\x89PNG\r\n\x1a\n'];
    expect(texts.filter((text) => isEncryptedFile(Buffer.from(text, 'latin1')))).toEqual([]);
  });
});

describe('the command', () => {
  useScratchFolder();
  afterEach(() => void vi.unstubAllEnvs());

  it.each([
    ['divide', 'case-1.json'],
    ['cake', 'cake-case-1.json'],
    ['graph', 'graph-case-1.json'],
  ])('%s, check and report open an encrypted case', async (command, name) => {
    vi.stubEnv('EVENHAND_PASSPHRASE', PASSPHRASE);
    writeFileSync('case.evenhand', await cheaply(format(name)));
    const divided = await evenhand(command, 'case.evenhand', '--json');
    writeFileSync('result.json', divided.stdout);
    writeFileSync('plain.json', format(name));
    expect(await evenhand('check', 'case.evenhand', 'result.json')).toMatchObject({ status: 0 });
    const report = await evenhand('report', 'plain.json', 'result.json');
    expect(await evenhand('report', 'case.evenhand', 'result.json')).toEqual({ ...report, status: 0 });
  });

  it.each([
    ['', 'Put its passphrase in EVENHAND_PASSPHRASE'],
    ['another passphrase', 'case.evenhand: That is not the passphrase of this file.'],
  ])('with "%s" in the variable, says what is wrong', async (passphrase, message) => {
    vi.stubEnv('EVENHAND_PASSPHRASE', passphrase);
    writeFileSync('case.evenhand', await cheaply(format('case-1.json')));
    expect(await evenhand('divide', 'case.evenhand')).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  it('takes no passphrase as an argument, and does not repeat one', async () => {
    for (const words of [['--passphrase', PASSPHRASE], [`--passphrase=${PASSPHRASE}`]]) {
      const { status, stderr } = await evenhand('divide', 'case.evenhand', ...words);
      expect([status, stderr]).toEqual([2, expect.stringContaining('EVENHAND_PASSPHRASE')]);
      expect(stderr).not.toContain(PASSPHRASE);
    }
  });
});
