// The .deb holds the .tar.gz, and what a desktop needs to find it. electron-builder's own target needs a home page
// and an email address, which Evenhand lacks, and downloads fpm, so it could not be tested where the app is.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Arch, type AppInfo, type ArtifactCreated } from 'electron-builder';
import { ROOT, run } from '../support/shell.ts';

const HOME = 'opt/Evenhand';

/** dpkg tells the desktop of a change in these folders, so the package needs no scripts. */
const ASSETS = {
  'linux/evenhand.desktop': 'usr/share/applications/evenhand.desktop',
  'linux/evenhand.xml': 'usr/share/mime/packages/evenhand.xml',
  'icon.svg': 'usr/share/icons/hicolor/scalable/apps/evenhand.svg',
  'icon.png': 'usr/share/pixmaps/evenhand.png',
};

/** SQLite's binary sets the versions. Debian 13 and Ubuntu 24.04 have added `t64` to some names. */
const DEPENDS = [
  'libc6 (>= 2.34)',
  'libstdc++6 (>= 11)',
  'libgtk-3-0t64 | libgtk-3-0',
  'libasound2t64 | libasound2',
  'libnss3',
  'libgbm1',
  'libudev1',
  'xdg-utils',
];

type About = Pick<AppInfo, 'version' | 'description' | 'companyName'>;

function layOut(archive: string, root: string): void {
  mkdirSync(join(root, HOME), { recursive: true });
  run('tar', ['--extract', '--file', archive, '--strip-components=1', '--directory', join(root, HOME)]);
  for (const [asset, path] of Object.entries(ASSETS)) cpSync(join(ROOT, 'assets', asset), join(root, path));
  mkdirSync(join(root, 'usr/bin'));
  symlinkSync(`/${HOME}/evenhand-desktop`, join(root, 'usr/bin/evenhand-desktop'));
  mkdirSync(join(root, 'DEBIAN'));
  run('chmod', ['-R', 'u=rwX,go=rX', root]);
  // Chromium makes its sandbox with this helper where a user may not make namespaces, as on Ubuntu 24.04.
  chmodSync(join(root, HOME, 'chrome-sandbox'), 0o4755);
}

function kibibytesIn(folder: string): number {
  return parseInt(execFileSync('du', ['-sk', folder], { encoding: 'utf8' }));
}

/** Writes the .deb beside the archive, and returns its path. */
export function buildDeb(archive: string, about: About, architecture: string): string {
  // In Debian's order, 1.0~beta comes before 1.0.
  const version = about.version.replaceAll('-', '~');
  const deb = join(dirname(archive), `evenhand_${about.version}_${architecture}.deb`);
  const root = mkdtempSync(join(tmpdir(), 'evenhand-deb-'));
  try {
    layOut(archive, root);
    const fields = {
      Package: 'evenhand',
      Version: version,
      Architecture: architecture,
      Maintainer: about.companyName,
      'Installed-Size': kibibytesIn(root),
      Depends: DEPENDS.join(', '),
      Section: 'misc',
      Priority: 'optional',
      Description: `Fair settlements for dissolving partnerships\n ${about.description}.`,
    };
    const lines = Object.entries(fields).map(([name, value]) => `${name}: ${value}\n`);
    writeFileSync(join(root, 'DEBIAN/control'), lines.join(''), { mode: 0o644 });
    run('dpkg-deb', ['--root-owner-group', '-Zxz', '-z1', '--build', root, deb], { stdio: 'pipe' });
  } finally {
    rmSync(root, { recursive: true });
  }
  return deb;
}

/** electron-builder calls this for each file that it has made. */
export function artifactBuildCompleted({ file, arch, packager }: ArtifactCreated): void {
  if (packager.platform.nodeName !== 'linux' || !file.endsWith('.tar.gz')) return;
  const architecture = arch === Arch.arm64 ? 'arm64' : 'amd64';
  console.log(`  • built           file=${buildDeb(file, packager.appInfo, architecture)}`);
}
