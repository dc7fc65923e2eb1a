// Kills a writing process at random moments. `npm run soak` does it 200 times, `npm run soak -- N` N times.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { listCases, loadCase } from '../../src-main/store/cases.ts';
import { Store } from '../../src-main/store/store.ts';
import { edit } from './soak-writer.ts';

const LONGEST_LIFE_MS = 400;
/** Backups from before a restore are all kept, and checking hundreds would leave no time for edits. */
const KILLS_PER_FOLDER = 50;

/** The edits that the writer acknowledged before it died. */
async function writeUntilKilled(folder: string) {
  const writer = spawn(process.execPath, [join(import.meta.dirname, 'soak-writer.ts'), folder], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let output = '';
  writer.stdout.on('data', (chunk) => (output += chunk));
  writer.stdout.once('data', () => setTimeout(() => writer.kill('SIGKILL'), Math.random() * LONGEST_LIFE_MS));
  await once(writer, 'close');
  assert.ok(writer.killed, 'The writer died by itself.');
  return output.split('\n').slice(1, -1).map(Number);
}

/** The number of the edit that a restart finds, having checked that it and every backup are whole. */
function recover(folder: string) {
  const store = new Store(folder);
  try {
    assert.deepEqual(store.state, { status: 'ready' });
    const backups = join(folder, 'backups');
    const names = existsSync(backups) ? readdirSync(backups).filter((name) => name.endsWith('.sqlite')) : [];
    assert.equal(store.listBackups().length, names.length);
    const stored = store.read((db) => listCases(db)).find(({ title }) => title !== 'Passing');
    if (!stored) return 0;
    assert.deepEqual(store.read((db) => loadCase(db, stored.id)).file, edit(Number(stored.title)));
    return Number(stored.title);
  } finally {
    store.close();
  }
}

/** Throws if an acknowledged edit is lost. Returns how many there were. */
export async function soak(kills: number) {
  const root = mkdtempSync(join(tmpdir(), 'evenhand-'));
  const [folder, copy] = [join(root, 'data'), join(root, 'copy')];
  let found = 0;
  let total = 0;
  for (let kill = 1; kill <= kills; kill++) {
    const acknowledged = await writeUntilKilled(folder);
    const last = acknowledged.at(-1) ?? found;
    total += acknowledged.length;
    // A copy is checked, so that the next writer meets the wreck as it was left, and may be killed recovering it.
    rmSync(copy, { recursive: true, force: true });
    if (existsSync(folder)) cpSync(folder, copy, { recursive: true });
    found = recover(copy);
    assert.ok(
      found === last || found === last + 1,
      `Kill ${kill} left edit ${found}, not ${last}, in ${folder}.`,
    );
    if (kill % KILLS_PER_FOLDER === 0) {
      rmSync(folder, { recursive: true, force: true });
      found = 0;
    }
  }
  rmSync(root, { recursive: true });
  return total;
}

if (import.meta.main) {
  const kills = Number(process.argv[2] ?? 200);
  console.log(`${kills} kills survived, with all ${await soak(kills)} acknowledged edits kept.`);
}
