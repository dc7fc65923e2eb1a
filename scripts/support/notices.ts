import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell.ts';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

/** Vite lists what it bundled, but not SQLite, a style sheet's fonts, or what `docx` has built into itself. */
const UNLISTED = ['better-sqlite3', 'node-addon-api', '@fontsource-variable/inter', 'fflate', 'nanoid'];
const BUNDLED = ['renderer', 'node', 'preload'].map((folder) => join(ROOT, 'dist', folder, 'bundled.json'));

const PREFACE = `Third-party notices

Evenhand includes the software and fonts below. The app also includes Electron and Chromium, whose notices
are installed with it as LICENSE.electron.txt and LICENSES.chromium.html. SQLite is in the public domain.`;

/** These are built into `docx` too, and are not installed, so they have no licence file to copy. */
const WITHIN_DOCX = `events and stream-browserify (MIT), as part of docx

Copyright Joyent, Inc. and other Node contributors. Copyright (c) James Halliday. Under the MIT License, whose
terms are printed in full elsewhere in this file.`;

function readJson<Value>(path: string): Value {
  return JSON.parse(readFileSync(path, 'utf8')) as Value;
}

function shippedFolders(): string[] {
  type Lock = { packages: Record<string, { dev?: boolean; devOptional?: boolean }> };
  const locked = Object.entries(readJson<Lock>(join(ROOT, 'package-lock.json')).packages).filter(
    ([path]) => path,
  );
  const bundled = [...UNLISTED, ...BUNDLED.flatMap(readJson<Manifest[]>).map(({ name }) => name)];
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
  const sections = [PREFACE, ...new Set(shippedFolders().map(noticeOf)), WITHIN_DOCX];
  writeFileSync(join(ROOT, 'dist', 'NOTICES.txt'), `${sections.join(`\n\n${'='.repeat(80)}\n`)}\n`);
  for (const path of BUNDLED) rmSync(path);
}
