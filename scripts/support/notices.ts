import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell.ts';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

/** Vite lists the code that it bundled, but not fonts that a style sheet brought in. */
const FONTS = ['@fontsource-variable/inter'];
const BUNDLED = ['renderer', 'node', 'preload'].map((folder) => join(ROOT, 'dist', folder, 'bundled.json'));

const PREFACE = `Third-party notices

Evenhand includes the software and fonts below. The app also includes Electron and Chromium, whose notices
are installed with it as LICENSE.electron.txt and LICENSES.chromium.html. SQLite is in the public domain.`;

function readJson<Value>(path: string): Value {
  return JSON.parse(readFileSync(path, 'utf8')) as Value;
}

function shippedFolders(): string[] {
  type Lock = { packages: Record<string, { dev?: boolean; devOptional?: boolean }> };
  const locked = Object.entries(readJson<Lock>(join(ROOT, 'package-lock.json')).packages).filter(
    ([path]) => path,
  );
  const bundled = [...FONTS, ...BUNDLED.flatMap(readJson<Manifest[]>).map(({ name }) => name)];
  return locked
    .filter(
      ([path, { dev, devOptional }]) =>
        !(dev || devOptional) || bundled.includes(path.split('node_modules/').at(-1) ?? ''),
    )
    .map(([path]) => join(ROOT, path))
    .filter((folder) => existsSync(folder));
}

function noticeOf(folder: string): string {
  const { name, version, license, author } = readJson<Manifest>(join(folder, 'package.json'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0) {
    if (license !== 'MIT')
      throw new Error(`${name} ships no licence text, so it needs a notice written for it.`);
    const holder = (typeof author === 'object' ? author.name : author) ?? `the authors of ${name}`;
    texts.push(
      `Copyright ${holder}. Under the MIT License, whose terms are printed in full elsewhere in this file.`,
    );
  }
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/** Writes dist/NOTICES.txt, with the licence of every package that is shipped. Call it after Vite. */
export function writeNotices(): void {
  const sections = [PREFACE, ...new Set(shippedFolders().map(noticeOf))];
  writeFileSync(join(ROOT, 'dist', 'NOTICES.txt'), `${sections.join(`\n\n${'='.repeat(80)}\n`)}\n`);
  for (const path of BUNDLED) rmSync(path);
}
