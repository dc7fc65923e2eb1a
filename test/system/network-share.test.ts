import * as fs from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { isOnShare } from '../../src-main/store/network-share.ts';
import { pretendPlatform, systemError } from './support.ts';

vi.mock('node:fs', { spy: true });
afterEach(() => {
  vi.resetAllMocks();
  vi.restoreAllMocks();
});

it.each([
  ['C:\\Users\\mediator\\AppData\\Roaming', 'C:\\Users\\mediator\\AppData\\Roaming', false],
  ['\\\\office\\users\\mediator', '\\\\office\\users\\mediator', true],
  ['H:\\AppData', '\\\\office\\users\\mediator\\AppData', true],
])('on Windows, tells whether %s is on a share', (folder, resolved, expected) => {
  pretendPlatform('win32');
  vi.spyOn(fs.realpathSync, 'native').mockReturnValue(resolved);
  expect(isOnShare(folder)).toBe(expected);
});

it('takes a drive for a share if the system cannot say', () => {
  pretendPlatform('win32');
  vi.spyOn(fs.realpathSync, 'native').mockImplementation(() => {
    throw systemError('EISDIR');
  });
  expect(isOnShare('R:\\AppData')).toBe(true);
});

it('on macOS, trusts only the kind of disk that the system starts from', () => {
  pretendPlatform('darwin');
  vi.mocked(fs.statfsSync).mockImplementation((path) => ({ type: path.startsWith('/Network') ? 30 : 26 }));
  expect(['/Users/mediator', '/Network/Servers/mediator'].map(isOnShare)).toEqual([false, true]);
});

it.each([
  ['ext4', 0xef53, false],
  ['Btrfs', 0x9123683e, false],
  ['NFS', 0x6969, true],
  ['SMB 2', 0xfe534d42, true],
  ['FUSE', 0x65735546, true],
])('on Linux, tells whether %s is a share', (_, type, expected) => {
  pretendPlatform('linux');
  vi.mocked(fs.statfsSync).mockReturnValue({ type });
  expect(isOnShare('/home/mediator')).toBe(expected);
});
