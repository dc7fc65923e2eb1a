import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './support/bundle.ts';
import { ROOT, runTool } from './support/shell.ts';

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
bundle();
chmodSync(join(ROOT, 'dist', 'node', 'evenhand.js'), 0o755);
runTool('typescript/bin/tsc', ['--project', 'tsconfig.library.json']);
