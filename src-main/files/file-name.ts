/** At four bytes a character, this stays under the usual limit of 255 bytes. */
const LONGEST = 60;

/** What every system accepts of a text within a name. It may be empty. */
export function plainName(text: string, longest = LONGEST): string {
  const plain = text.replace(/[\p{Cc}\p{Cf}\p{Cs}<>:"/\\|?*\s]+/gu, ' ');
  return Array.from(plain.replace(/^[. ]+/, ''))
    .slice(0, longest)
    .join('')
    .replace(/[. ]+$/, '');
}

/** A name that every system accepts, and that cannot lead out of the folder it is put in. */
export function fileNameFor(title: string, extension: string): string {
  const stem = plainName(title);
  const isWindowsDevice = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem);
  return `${isWindowsDevice ? `Case ${stem}` : stem || 'Case'}.${extension}`;
}
