// Packages the app for Windows, around a mock Electron. Any Windows program will do, since it is never run.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runBuilder } from '../../../scripts/packaging/builder.ts';
import { ROOT } from '../../../scripts/support/shell.ts';

export function packageForWindows(folder, arch) {
  const electronDist = join(folder, 'electron');
  mkdirSync(join(electronDist, 'resources'), { recursive: true });
  cpSync(
    join(ROOT, 'node_modules/electron-winstaller/vendor/7z-x64.exe'),
    join(electronDist, 'electron.exe'),
  );
  // The mock has no fuses to set.
  const settings = readFileSync(join(ROOT, 'electron-builder.yml'), 'utf8').replace(
    /^electronFuses:\n( .*\n)+/m,
    '',
  );
  const config = join(folder, 'builder.yml');
  writeFileSync(config, settings);
  const overrides = { electronDist, 'directories.output': folder };
  runBuilder(['--win', '--dir', `--${arch}`, '--config', config], overrides, { stdio: 'pipe' });
  return join(folder, 'win-unpacked');
}
