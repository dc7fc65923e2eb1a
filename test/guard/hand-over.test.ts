import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { JOINT, MEDIATOR } from '../../src-core/common/audience.ts';
import { HandOver } from '../../src-main/guard/hand-over.ts';
import { cheapKey, PASSPHRASE, RECOVERY_KEY } from '../store/secrets.ts';
import { temporaryFolder } from '../store/support.ts';

afterEach(() => void vi.useRealTimers());

const ZOE = { kind: 'party', id: 'zoe' };
const BEN = { kind: 'party', id: 'ben' };

async function handedToZoe() {
  const path = join(temporaryFolder(), 'hand-over.json');
  const launch = () => new HandOver(path, { keyring: null });
  const handOver = launch();
  await handOver.setCode('4711');
  await handOver.show(ZOE, 'the-case');
  return { path, launch, handOver };
}

it('hands nothing over until there is a code to take it back with', async () => {
  const handOver = new HandOver(join(temporaryFolder(), 'hand-over.json'), { keyring: null });
  await expect(handOver.show(JOINT, null)).rejects.toThrow('Choose a code');
  await expect(handOver.setCode('123')).rejects.toThrow('at least 4');
  expect(handOver.screen).toEqual({ audience: MEDIATOR, asksFor: null });
});

it.each([MEDIATOR, JOINT, BEN])('leaves a party’s view for %o only with the code', async (audience) => {
  const { handOver } = await handedToZoe();
  for (const wrong of [undefined, '4712'])
    await expect(handOver.show(audience, null, wrong)).rejects.toThrow('not the code');
  expect([handOver.screen.audience, handOver.caseId]).toEqual([ZOE, 'the-case']);
  await handOver.show(audience, null, '4711');
  expect(handOver.screen.audience).toEqual(audience);
});

it('outlasts a restart, in a file that names no party and no case', async () => {
  const { path, launch } = await handedToZoe();
  expect(readFileSync(path, 'utf8')).not.toMatch(/"zoe"|the-case|"4711"/);
  const restarted = launch();
  expect([restarted.screen, restarted.caseId]).toEqual([{ audience: JOINT, asksFor: 'code' }, null]);
  await restarted.show(MEDIATOR, null, '4711');
  expect(launch().screen.audience).toEqual(MEDIATOR);
});

it('makes a guesser wait longer and longer, restart or not', async () => {
  vi.setSystemTime(1_000_000);
  const { launch, handOver } = await handedToZoe();
  const atOnce = await Promise.allSettled(
    ['0000', '0001', '0002', '0003', '0004', '4711'].map((guess) => handOver.show(MEDIATOR, null, guess)),
  );
  expect(atOnce.at(-1).reason.message).toContain('in 30 seconds');
  vi.setSystemTime(1_030_000);
  await expect(launch().show(MEDIATOR, null, '0005')).rejects.toThrow('not the code');
  await expect(launch().show(MEDIATOR, null, '4711')).rejects.toThrow('in 60 seconds');

  vi.setSystemTime(0);
  await expect(launch().show(MEDIATOR, null, '4711')).rejects.toThrow('in 60 seconds');
  vi.setSystemTime(60_000);
  await launch().show(MEDIATOR, null, '4711');
  expect(launch().screen.audience).toEqual(MEDIATOR);
});

it('on a disk that takes no write, gives the screen back but does not hand it over', async () => {
  const { path, handOver } = await handedToZoe();
  mkdirSync(`${path}.partial`);
  await handOver.show(MEDIATOR, null, '4711');
  await expect(handOver.show(ZOE, null)).rejects.toThrow();
  expect(handOver.screen.audience).toEqual(MEDIATOR);
});

it('starts with the mediator if its file is spoilt', async () => {
  const { path, launch } = await handedToZoe();
  writeFileSync(path, '{"isHandedOver": tr');
  expect(launch().screen).toEqual({ audience: MEDIATOR, asksFor: null });
});

it.each([PASSPHRASE, RECOVERY_KEY])(
  'where there is a passphrase, takes "%s" and no longer the code',
  async (secret) => {
    const { path, handOver: before } = await handedToZoe();
    await before.show(MEDIATOR, null, '4711');
    const store = { keyring: (await cheapKey()).keyring };
    await new HandOver(path, store).show(ZOE, null);
    const handOver = new HandOver(path, store);
    expect(handOver.screen.audience).toEqual(JOINT);
    await expect(handOver.show(MEDIATOR, null, '4711')).rejects.toThrow('neither the passphrase');
    await handOver.show(MEDIATOR, null, secret);
    expect(handOver.screen).toEqual({ audience: MEDIATOR, asksFor: 'passphrase' });
    handOver.forgetCode();
    expect(readFileSync(path, 'utf8')).not.toContain('code');
  },
);
