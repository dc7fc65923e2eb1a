// Decides from the environment whether a release is signed. One that is meant to be signed fails if it cannot be.
import type { Overrides } from './builder.ts';

type Environment = Readonly<Record<string, string | undefined>>;

/** electron-builder's settings for Azure's signing service, by the variable that gives each. */
const AZURE_SETTINGS = {
  AZURE_SIGNING_ENDPOINT: 'endpoint',
  AZURE_SIGNING_ACCOUNT: 'codeSigningAccountName',
  AZURE_SIGNING_PROFILE: 'certificateProfileName',
  AZURE_SIGNING_PUBLISHER: 'publisherName',
};
const AZURE = ['AZURE_TENANT_ID', 'AZURE_CLIENT_ID', 'AZURE_CLIENT_SECRET', ...Object.keys(AZURE_SETTINGS)];
const APPLE = ['CSC_LINK', 'CSC_KEY_PASSWORD', 'APPLE_ID', 'APPLE_APP_SPECIFIC_PASSWORD', 'APPLE_TEAM_ID'];

/** GitHub passes a secret that is not set as an empty text, which electron-builder would take for a file's name. */
export function withoutEmpty(env: Environment): Environment {
  return Object.fromEntries(Object.entries(env).filter(([, value]) => value));
}

/** Throws if only some of them are set. */
function areAllSet(names: readonly string[], env: Environment): boolean {
  const missing = names.filter((name) => !env[name]);
  if (missing.length === 0) return true;
  if (missing.length === names.length) return false;
  throw new Error(`Signing also needs ${missing.join(', ')}.`);
}

export function signingOverrides(platform: NodeJS.Platform, env: Environment): Overrides {
  if (platform === 'darwin' && areAllSet(APPLE, env)) return { forceCodeSigning: true };
  if (platform !== 'win32' || !areAllSet(AZURE, env)) return {};
  const settings = Object.entries(AZURE_SETTINGS).map(([name, key]) => [
    `win.azureSignOptions.${key}`,
    env[name],
  ]);
  return { forceCodeSigning: true, ...(Object.fromEntries(settings) as Overrides) };
}
