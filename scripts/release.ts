// Builds this system's installers into `release`, on the official Electron. Arguments go to electron-builder.
import { runBuilder } from './packaging/builder.ts';
import { signingOverrides, withoutEmpty } from './packaging/signing.ts';
import { bundle } from './support/bundle.ts';

const overrides = signingOverrides(process.platform, process.env);

bundle();
runBuilder(process.argv.slice(2), overrides, { env: withoutEmpty(process.env) });
