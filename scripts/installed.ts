// Builds the Linux packages as test builds, and then installs, uses and removes them.
import { buildTestPackages } from './packaging/test-build.ts';
import { requireSystemPackages } from './runtime/system.ts';
import { runTool } from './support/shell.ts';

if (process.platform !== 'linux' || process.getuid?.() !== 0) {
  console.error('This installs a package and adds a user, so run it as root on a Debian that you can spare.');
  process.exit(1);
}
requireSystemPackages('tests');
requireSystemPackages('desktop');
buildTestPackages();
runTool('@playwright/test/cli.js', ['test', '--project=installed']);
