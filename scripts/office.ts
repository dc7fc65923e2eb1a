// Runs the tests that need LibreOffice, with this script's arguments.
import { requireSystemPackages } from './runtime/system.ts';
import { runTool } from './support/shell.ts';

requireSystemPackages('office');
runTool('vitest/vitest.mjs', ['run', '--project', 'office', ...process.argv.slice(2)]);
