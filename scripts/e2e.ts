// Builds and packages the app, then runs Playwright with this script's arguments.
import { prepareApp } from './runtime/package.ts';
import { runWithDisplay } from './support/shell.ts';

prepareApp();
runWithDisplay(['node_modules/@playwright/test/cli.js', 'test', ...process.argv.slice(2)]);
