/** Letters outside ASCII, by language. Where two code pages fit equally, the earlier one is taken. */
const ALPHABETS: Record<string, string[]> = {
  'windows-1252': ['äöüßé', 'àâçéèêëîïôùûœ', 'áéíóúñüºª¿¡', 'àèéìòù', 'áàâãçéêíóôõúºª', 'åäöé', 'æøåé', 'áéíóúýþæöð', 'éëïöüèá'],
  'windows-1250': ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíľňóôšťúýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'],
  'windows-1254': ['çğıİöşü'],
  'windows-1257': ['ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž'],
  macintosh: ['äöüßé', 'àâçéèêëîïôùûœ', 'áéíóúñü', 'åäöæø'],
  // Any bytes make letters in these two, so only the commoner letters count.
  'windows-1251': ['оеаинтсрвлкмдпуыяьбгзйічх'],
  'windows-1253': ['αοιετσνηυρπκμλςάέίόήύγδωφχ'],
}; // prettier-ignore

const SIGNS = '€£¥§°²³·×«»–—‘’“”„…•©®™½¼¾\u00A0';
const SAMPLE_BYTES = 200_000;
const WESTERN_128_TO_159 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ';

export function decodeAs(encoding: string, bytes: Uint8Array, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  const text = decoder.decode(bytes);
  // Some Node releases decode this code page as Latin-1, which loses the euro sign and the dashes.
  if (decoder.encoding !== 'windows-1252') return text;
  return text.replace(/[\u0080-\u009F]/g, (control) => WESTERN_128_TO_159[control.charCodeAt(0) - 128]);
}

/** Whether the character at `at` is one that a writer of this alphabet would put there. */
function fits(text: string, at: number, alphabet: string): boolean {
  const [before, char, after] = [text.charAt(at - 1), text[at], text.charAt(at + 1)];
  const isLetter = (other: string): boolean => /\p{L}/u.test(other);
  if (char === '’' || char === '\u00A0') return true;
  if ('²³'.includes(char)) return before === 'm' && !isLetter(after) && !isLetter(text.charAt(at - 2));
  if ('£¥¼½¾'.includes(char)) return !isLetter(before) && !isLetter(after);
  if (SIGNS.includes(char)) return !(isLetter(before) && isLetter(after));
  if (!alphabet.includes(char) && !alphabet.includes(char.toLowerCase())) return false;
  if (/\p{Ll}\p{Lu}/u.test(before + char)) return false;
  const besideAscii = /[a-z]/i.test(before + after);
  if (/\p{Script=Latin}/u.test(char)) return besideAscii || (char === 'à' && before === ' ');
  return !besideAscii && isLetter(before + after);
}

function shareThatFits(text: string, alphabet: string): number {
  const places: number[] = [];
  for (let at = 0; at < text.length && places.length < 2000; at++) if (text[at] > '\u007F') places.push(at);
  return places.filter((at) => fits(text, at, alphabet)).length / Math.max(places.length, 1);
}

/** Words of two or more characters in each script, the most exclusive first. */
const TWO_BYTE_WORDS = {
  'euc-kr': /(?<![a-z])\p{Script=Hangul}{2,}/gu,
  shift_jis: /(?<![a-z])[\u3001-\u30FF\p{Script=Han}]{2,}/gu,
  gb18030: /(?<![a-z])\p{Script=Han}{2,}/gu,
};

/** Half of all Chinese characters read as Hangul too, but seldom as the syllables that Korean uses most. */
const COMMON_HANGUL = new RegExp(
  '[가각간감강개거건격결경계고공과관구국권금기김나내냉노농니다단당대도동드득등디라람량러레로록료류리린립' +
    '마매명모목무문물미민바박발방배법보복본부분비사산상생서석선설성세소손수순스승시식신실아안액어업에여연영예' +
    '오외용우운원월유윤은을의이인일임입자작잔장재저적전정제조좌주준증지진차창채책철청총최출치카컴크타탁태터토' +
    '투트파판퍼평포표품퓨프피하한할합항해행현형호화환황회희]',
  'g',
);

function twoByteCodePage(sample: Uint8Array): string | undefined {
  const beyondAscii = (text: string): number => text.replace(/[\s -~]+/g, '').length;
  return Object.entries(TWO_BYTE_WORDS).find(([encoding, words]) => {
    const text = decodeAs(encoding, sample);
    const shareOutside = (pattern: RegExp): number =>
      beyondAscii(text.replace(pattern, '')) / beyondAscii(text);
    return shareOutside(words) <= 0.1 && (encoding !== 'euc-kr' || shareOutside(COMMON_HANGUL) < 0.5);
  })?.[0];
}

/**
 * The code page in which the bytes read most like one language. A list of assets is too short for a
 * detector that counts letters: of 17 such samples, chardet 2.2 gave none a clear and right first place.
 */
export function guessCodePage(bytes: Uint8Array): string {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 2);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  let best = { encoding: 'windows-1252', share: 0 };
  for (const [encoding, alphabets] of Object.entries(ALPHABETS)) {
    const text = decodeAs(encoding, sample);
    // Names of several languages often share a Western sheet.
    const mixed = encoding === 'windows-1252' ? 0.9 * shareThatFits(text, alphabets.join('')) : 0;
    const share = Math.max(mixed, ...alphabets.map((alphabet) => shareThatFits(text, alphabet)));
    if (share > best.share) best = { encoding, share };
  }
  return (best.share < 0.85 && twoByteCodePage(sample)) || best.encoding;
}
