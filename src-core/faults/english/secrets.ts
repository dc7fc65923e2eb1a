// Why a passphrase or a code will not do, or what it guards cannot be had.

export const SECRET_FAULTS = {
  'passphrase.short': (v: { least: number }) => `The passphrase needs at least ${v.least} characters.`,
  'passphrase.repetitive': () => 'That passphrase is too easy to guess.',
  'passphrase.wrong': () => 'That is neither the passphrase nor the recovery key.',
  'passphrase.none': () => 'The cases have no passphrase.',
  'passphrase.exists': () => 'The cases have a passphrase already.',

  'code.short': (v: { least: number }) => `The code needs at least ${v.least} digits or letters.`,
  'code.none': () => 'Choose a code before you hand over the screen.',
  'code.wrong': () => 'That is not the code.',
  'code.wait': (v: { seconds: number }) =>
    `Too many wrong codes. Try again in ${v.seconds} ${v.seconds === 1 ? 'second' : 'seconds'}.`,

  'database.locked': () => 'The cases are locked. Type the passphrase to open them.',
  'backup.otherPassphrase': () =>
    'That backup has a passphrase of its own. Type the one that the cases had when it was made, or its recovery key.',
  'screen.handedOver': () => 'That is for the mediator. Set “Who is looking” to the mediator first.',

  'encrypted.needsPassphrase': () => 'The case file is encrypted, and needs its passphrase.',
  'encrypted.wrongPassphrase': () => 'That is not the passphrase of this file. The file itself is whole.',
  'encrypted.changed': () =>
    'The encrypted file is damaged: something in it has changed since it was saved. Ask for a new copy.',
  'encrypted.cutShort': () =>
    'The encrypted file is cut short, as when a copy or a download stops early. Ask for a new copy.',
  'encrypted.newer': () => 'The file was encrypted by a newer Evenhand. Update Evenhand to open it.',
};
