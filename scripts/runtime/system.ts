import { run, succeeds } from '../support/shell.ts';

/** Debian's packages by purpose, each with a shell command that succeeds when it is there, whatever installed it. */
const NEEDS = {
  window: {
    'libgtk-3-0': hasLibrary('libgtk-3.so.0'),
    libnss3: hasLibrary('libnss3.so'),
    libgbm1: hasLibrary('libgbm.so.1'),
    libasound2: hasLibrary('libasound.so.2'),
  },
  tests: { xvfb: 'command -v xvfb-run', xauth: 'command -v xauth', 'poppler-utils': 'command -v pdftotext' },
  office: {
    'libreoffice-writer-nogui': hasOfficeModule('writer'),
    'libreoffice-calc-nogui': hasOfficeModule('calc'),
    // The agreement is set in Arial. In a font with wider letters, amounts break across lines.
    'fonts-liberation': "fc-list | grep -qiE 'Arial|Liberation ?Sans'",
    'poppler-utils': 'command -v pdftotext',
  },
  packages: { 'p7zip-full': 'test -x /usr/bin/7za' },
  desktop: {
    'desktop-file-utils': 'command -v desktop-file-validate',
    'libglib2.0-bin': 'command -v gio',
    procps: 'command -v pkill',
    'shared-mime-info': 'command -v update-mime-database',
    xdotool: 'command -v xdotool',
  },
  killSteps: { gcc: 'command -v cc', 'libc6-dev': 'test -e /usr/include/dlfcn.h' },
  standIn: {
    unzip: 'command -v unzip',
    'g++': 'command -v g++',
    make: 'command -v make',
    python3: 'command -v python3',
  },
};

function hasLibrary(name: string): string {
  return `PATH="$PATH:/sbin" ldconfig -p | grep -qF ${name}`;
}

/** The command `soffice` is there as soon as any part of LibreOffice is. */
function hasOfficeModule(name: string): string {
  return `test -e "$(dirname "$(readlink -f "$(command -v soffice)")")/../share/registry/${name}.xcd"`;
}

/** On Linux, installs what is missing when run as root, and otherwise says how to. */
export function requireSystemPackages(purpose: keyof typeof NEEDS): void {
  if (process.platform !== 'linux') return;
  const missing = Object.entries(NEEDS[purpose])
    .filter(([, test]) => !succeeds('sh', ['-c', test]))
    .map(([name]) => name);
  if (missing.length === 0) return;
  if (process.getuid?.() !== 0 || !succeeds('apt-get', ['--version'])) {
    console.error(
      `Some system packages are missing. On Debian:\n  sudo apt-get install ${missing.join(' ')}`,
    );
    process.exit(1);
  }
  console.log(`Installing ${missing.join(', ')}.`);
  const options = { stdio: 'pipe', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } } as const;
  run('apt-get', ['update'], options);
  run('apt-get', ['install', '--yes', '--no-install-recommends', ...missing], options);
}
