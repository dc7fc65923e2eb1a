import { rmSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { unpackInto } from '../runtime/package.ts';
import { provideRuntime } from '../runtime/runtime.ts';
import { requireSystemPackages } from '../runtime/system.ts';
import { TEST_BUILD, UNPACKED_NAME } from '../runtime/unpacked.ts';
import { bundle } from '../support/bundle.ts';
import { runBuilder } from './builder.ts';

/** Builds the Linux packages on whichever Electron can be had. Only their marking sets them apart from a release. */
export function buildTestPackages(): void {
  requireSystemPackages('packages');
  const runtime = provideRuntime();
  const marking = {
    'extraMetadata.version': `${manifest.version}-test.build`,
    'extraMetadata.description': `A test build on Electron ${runtime.version}, not for real cases`,
  };
  rmSync(TEST_BUILD, { recursive: true, force: true });
  bundle();
  unpackInto(TEST_BUILD, runtime, marking);
  // Otherwise electron-builder downloads a 7-Zip of its own, and compresses for minutes.
  const env = {
    ELECTRON_BUILDER_7ZIP_PATH: '/usr/bin/7za',
    ELECTRON_BUILDER_COMPRESSION_LEVEL: '1',
    ...process.env,
  };
  const overrides = { ...marking, 'directories.output': TEST_BUILD, electronVersion: runtime.version };
  runBuilder(['--linux', '--prepackaged', join(TEST_BUILD, UNPACKED_NAME)], overrides, { env });
}
