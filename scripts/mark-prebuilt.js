// better-sqlite3 ships its binaries, and says so with `gypfile: false`. npm leaves that out whenever it writes the
// lock file, and npm 10 then runs node-gyp, which fails without Python and a compiler. This puts it back.
import { readFileSync, writeFileSync } from 'node:fs';

const lock = JSON.parse(readFileSync('package-lock.json', 'utf8'));
const sqlite = lock.packages['node_modules/better-sqlite3'];

if (sqlite.gypfile !== false) {
  sqlite.gypfile = false;
  writeFileSync('package-lock.json', `${JSON.stringify(lock, null, 2)}\n`);
}
