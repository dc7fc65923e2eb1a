import { expect, test } from 'vitest';
import { decodeAs } from '../../src-core/text/code-page.ts';
import { decodeText } from '../../src-core/text/decode.ts';

const TEXT = 'Item,Value\nZoë’s desk 李明,€5\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

function inCodePage(text, encoding) {
  const characters = decodeAs(
    encoding,
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
  );
  return Uint8Array.from(text, (character) => characters.indexOf(character));
}

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-8 with two marks and a Ctrl-Z', Buffer.from(`\uFEFF\uFEFF${TEXT}\u001A`)],
  ['UTF-16LE', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16BE', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16LE without a mark', utf16(TEXT)],
  ['UTF-16BE without a mark', utf16(TEXT).swap16()],
])('%s is read without a notice', (_, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: TEXT });
});

test('Windows-1252 keeps the signs that Latin-1 lacks', () => {
  expect(decodeText(Uint8Array.of(0x80, 0x35, 0x20, 0x96, 0x20, 0x92)).text).toBe('€5 – ’');
});

test.each([
  ['windows-1252', 'Fräse, groß;18 €'], ['windows-1252', 'Amount (£)'], ['windows-1252', 'Matériel à crédit;Bœuf'],
  ['windows-1252', 'Camión pequeño'], ['windows-1252', 'Descrição;Veículo'], ['windows-1252', 'Beløp;Billån;Værdi'],
  ['windows-1252', 'Passività'], ['windows-1252', 'Zoë;José;Søren;François;Jürgen'], ['windows-1252', 'Halle 200 m²;Sand 3 m³'],
  ['windows-1250', 'Samochód;Wartość;45 zł'], ['windows-1250', 'Łukasz'], ['windows-1250', 'Název;Částka;Počítač;Nářadí'],
  ['windows-1250', 'Gépjármű;Számítógép'], ['windows-1251', 'Наименование;Стоимость;Фургон'], ['windows-1253', 'Περιγραφή;Αξία;Φορτηγό'],
  ['windows-1254', 'Açıklama;Değer;Taşıt'], ['windows-1257', 'Vērtība;Automašīna'], ['macintosh', 'Büro;Fräse, groß;Möbel'],
])('%s is guessed from %j, with a notice', (encoding, text) => {
  expect(decodeText(inCodePage(text, encoding))).toEqual({ text, notice: expect.stringContaining(encoding) });
}); // prettier-ignore

test.each([
  ['c0eec3f7b5c4d7cab2fa', '李明的资产'],
  ['8ed497bc836783898362834e', '車両トラック'],
  ['c8adb9b0c2f7', '화물차'],
  ['c0eec3f7', '李明'],
  ['bbf5b3b52cb5e7c4d4', '货车,电脑'],
  ['c3fbb3c62cbdf0b6ee', '名称,金额'],
  ['b0ecb9abcad22cbfe2b4e6', '办公室,库存'],
  ['c7d7b8f12cb1ddbed72cc3a5bbf32cc4c4c7bbc5cd', '항목,금액,책상,컴퓨터'],
  ['b1e8b9cebcf62cc0ccbfb5c8f1', '김민수,이영희'],
])('a two-byte code page is guessed from %s', (hex, text) => {
  expect(decodeText(Buffer.from(hex, 'hex')).text).toBe(text);
});

test('a named encoding replaces the guess', () => {
  expect(decodeText(Uint8Array.of(0xc0, 0xee, 0xc3, 0xf7), 'gb18030')).toEqual({ text: '李明' });
  expect(() => decodeText(Uint8Array.of(65), 'klingon')).toThrow('"klingon" is not an encoding');
});

test.each([
  [Buffer.concat([Buffer.from('Zoë,é\nok\n'), Buffer.of(0xe9)]), 'Line 3 is not valid UTF-8'],
  [utf16('\uFEFFab').subarray(0, 5), 'not valid UTF-16LE'],
  [Buffer.of(0xff, 0xfe, 0, 0, 65, 0, 0, 0), 'UTF-32'],
  [Buffer.of(65, 0, 0, 66), 'not text'],
])('damage is named (%#)', (bytes, words) => {
  expect(() => decodeText(bytes)).toThrow(words);
});
