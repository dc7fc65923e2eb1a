import { runTool } from './support/shell.ts';

runTool('eslint/bin/eslint.js', ['.']);
runTool('prettier/bin/prettier.cjs', ['--check', '.']);
runTool('dependency-cruiser/bin/dependency-cruise.mjs', ['src-core', 'src-main', 'src-renderer']);
