/** At four bytes a character, this stays under the usual limit of 255 bytes. */
const LONGEST = 60;

/** A name that every system accepts, and that cannot lead out of the folder it is put in. */
export function fileNameFor(title: string, extension: string): string {
  const plain = title.replace(/[\p{Cc}\p{Cf}<>:"/\\|?*\s]+/gu, ' ');
  const stem = Array.from(plain.replace(/^[. ]+/, ''))
    .slice(0, LONGEST)
    .join('')
    .replace(/[. ]+$/, '');
  const isWindowsDevice = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem);
  return `${isWindowsDevice ? `Case ${stem}` : stem || 'Case'}.${extension}`;
}
