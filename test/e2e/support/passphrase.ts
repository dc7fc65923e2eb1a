// The passphrase and the lock, in the mediator's terms.
import { PASSPHRASE, RECOVERY_KEY } from '../../store/secrets.ts';
import { expect } from './app.ts';
import { button, enter, secretField } from './screens.ts';

export { PASSPHRASE, RECOVERY_KEY };

/** Words and figures that occur nowhere else, to search for. */
export const MARKS = [
  'Quillfeather',
  'Zephyrine',
  'Oswaldo',
  'Harpsichord',
  '91827364',
  '64554637',
  'Thistledown',
  'Marzipan',
];

export const firm = {
  format: 'evenhand-case',
  version: 2,
  kind: 'items',
  title: 'Quillfeather & Co',
  currency: 'USD',
  payments: true,
  parties: [
    { id: 'zephyrine', name: 'Zephyrine' },
    { id: 'oswaldo', name: 'Oswaldo' },
  ],
  items: [
    { id: 'harpsichord', name: 'Harpsichord', value: '91827364', values: { oswaldo: '64554637' } },
    { id: 'van', name: 'Van', value: '18000' },
  ],
};

export const keyOnShow = (page) => page.getByRole('dialog').getByText(/^(\w{4}-){7}\w{4}$/);
export const lockScreen = (page) => page.getByRole('heading', { name: 'Evenhand is locked' });

/** Without the dialogs. */
export async function setPassphrase(app) {
  await app.call('passphrase.turnOn', { passphrase: PASSPHRASE, recoveryKey: RECOVERY_KEY });
  await app.page.reload();
  await expect(button(app.page, 'Lock Evenhand')).toBeVisible();
}

export async function unlock(page, secret = PASSPHRASE) {
  await expect(lockScreen(page)).toBeVisible();
  await enter(secretField(page), secret);
  await expect(lockScreen(page)).toHaveCount(0);
}

/** Every object and string that the page's scripts can still reach. */
export async function heapOf(page) {
  const session = await page.context().newCDPSession(page);
  const chunks = [];
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  await session.detach();
  return chunks.join('');
}
