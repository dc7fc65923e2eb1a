// Checks the GitHub workflow with actionlint: the machine's own, or else conda-forge's, fetched with micromamba.
import { join } from 'node:path';
import { cached } from './runtime/cache.ts';
import { run, succeeds } from './support/shell.ts';

const VERSION = '1.7.12';

function provideActionlint(): string {
  if (succeeds('actionlint', ['-version'])) return 'actionlint';
  const folder = cached(`actionlint-${VERSION}`, (scratch) => {
    if (!succeeds('micromamba', ['--version']))
      throw new Error('Install actionlint, or micromamba to fetch it.');
    const prefix = join(scratch, 'prefix');
    const args = ['create', '--yes', '--prefix', prefix, '--channel', 'conda-forge', `actionlint=${VERSION}`];
    run('micromamba', args, { stdio: 'pipe' });
    return prefix;
  });
  return join(folder, 'bin', 'actionlint');
}

run(provideActionlint(), []);
console.log('actionlint finds no fault in the workflow.');
