import { validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { expect, it } from 'vitest';
import { signingOverrides, withoutEmpty } from '../../scripts/packaging/signing.ts';

const all = (names, value) => Object.fromEntries(names.split(' ').map((name) => [name, value ?? name]));
const APPLE = 'CSC_LINK CSC_KEY_PASSWORD APPLE_ID APPLE_APP_SPECIFIC_PASSWORD APPLE_TEAM_ID';
const AZURE = [
  'AZURE_TENANT_ID AZURE_CLIENT_ID AZURE_CLIENT_SECRET',
  'AZURE_SIGNING_ENDPOINT AZURE_SIGNING_ACCOUNT AZURE_SIGNING_PROFILE AZURE_SIGNING_PUBLISHER',
].join(' ');

it('builds unsigned where the secrets are empty, and keeps those from electron-builder', () => {
  const env = { ...all(`${APPLE} ${AZURE}`, ''), PATH: '/bin' };
  for (const platform of ['darwin', 'win32', 'linux']) expect(signingOverrides(platform, env)).toEqual({});
  expect(withoutEmpty(env)).toEqual({ PATH: '/bin' });
});

it('insists on a signature where they are given, and names one that is missing', () => {
  expect(signingOverrides('darwin', all(APPLE))).toEqual({ forceCodeSigning: true });
  expect(() => signingOverrides('darwin', { ...all(APPLE), APPLE_TEAM_ID: '' })).toThrow('APPLE_TEAM_ID');
  expect(() => signingOverrides('win32', { AZURE_TENANT_ID: 'tenant' })).toThrow('AZURE_CLIENT_SECRET');
});

it('gives electron-builder settings for Azure that it accepts, with no secret among them', async () => {
  const { forceCodeSigning, ...settings } = signingOverrides('win32', all(AZURE));
  expect(Object.values(settings)).not.toContain('AZURE_CLIENT_SECRET');
  const azureSignOptions = Object.fromEntries(
    Object.entries(settings).map(([path, value]) => [path.replace('win.azureSignOptions.', ''), value]),
  );
  const validate = (options) =>
    validateConfiguration({ forceCodeSigning, win: { azureSignOptions: options } }, { isEnabled: false });
  await expect(validate(azureSignOptions)).resolves.toBeUndefined();
  await expect(validate({ ...azureSignOptions, endpoint: undefined })).rejects.toThrow('azureSignOptions');
});
