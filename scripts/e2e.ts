// Builds and packages the app, then runs Playwright with this script's arguments.
import { prepareApp } from './runtime/package.ts';
import { runTool } from './support/shell.ts';

prepareApp();
runTool('@playwright/test/cli.js', ['test', '--project=app', ...process.argv.slice(2)]);
