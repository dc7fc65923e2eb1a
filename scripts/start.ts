import { createRequire } from 'node:module';
import { packageApp } from './runtime/package.ts';
import { provideRuntime } from './runtime/runtime.ts';
import { EXECUTABLE, HAS_DISPLAY, SANDBOX_FLAGS } from './runtime/unpacked.ts';
import { bundle } from './support/bundle.ts';
import { run } from './support/shell.ts';

function openApp(): void {
  const runtime = provideRuntime();
  const args = [...SANDBOX_FLAGS, ...process.argv.slice(2)];
  // An editor built on Electron may leave this set in its terminal.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  bundle();
  if (runtime.sqlite) {
    // The stand-in can run nothing but a packaged app.
    packageApp(runtime);
    run(EXECUTABLE, args, { env });
  } else {
    run(createRequire(import.meta.url)('electron') as string, ['.', ...args], { env });
  }
}

if (HAS_DISPLAY) {
  openApp();
} else {
  console.log('There is no display to open the app on, so here is an example on the command line.');
  await import('./example.ts');
}
