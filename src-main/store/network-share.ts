// Offices redirect a user's folders to a server. SQLite's write-ahead log needs memory that is shared through a
// file, which a share may refuse, lose with the connection, or show differently to a second computer.
import { realpathSync, statfsSync } from 'node:fs';

/** What `statfs` calls them on Linux. FUSE stands for sshfs, WebDAV and cloud drives. */
const SHARES_ON_LINUX = {
  nfs: 0x6969,
  smb: 0x517b,
  smb2: 0xfe534d42,
  cifs: 0xff534d42,
  afs: 0x5346414f,
  kafs: 0x6b414653,
  ceph: 0x00c36400,
  '9p': 0x01021997,
  fuse: 0x65735546,
};

function isKnownShare(folder: string): boolean {
  // The system's own call resolves a mapped drive, such as H:, to its \\server\share.
  if (process.platform === 'win32') return realpathSync.native(folder).startsWith('\\\\');
  const { type } = statfsSync(folder);
  // macOS numbers its file systems as it loads them, so only the kind that it starts from is known to be local.
  if (process.platform === 'darwin') return type !== statfsSync('/').type;
  return Object.values(SHARES_ON_LINUX).includes(type);
}

/** In doubt it is, since what is safe on a share is safe on any disk. The folder must exist. */
export function isOnShare(folder: string): boolean {
  try {
    return isKnownShare(folder);
  } catch {
    return true;
  }
}
