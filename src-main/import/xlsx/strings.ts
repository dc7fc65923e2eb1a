import { InputError } from '../../../src-core/faults/input-error.ts';
import { beyondSheetLimit, SHEET_LIMITS } from '../../../src-core/sheet/model/workbook.ts';
import { visitXml, type Xml } from '../containers/xml.ts';

/** A reading aid for Japanese, which is no part of the text. */
export const PHONETIC_RUN = 'rPh';

export function unescapeControls(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export async function readSharedStrings(xml: Xml): Promise<string[]> {
  const strings: string[] = [];
  let runs = '';
  await visitXml(xml, {
    skips: [PHONETIC_RUN],
    close(name, text) {
      if (name === 't') runs += text;
      if (name !== 'si') return;
      strings.push(unescapeControls(runs));
      if (strings.length > SHEET_LIMITS.cells) throw new InputError(beyondSheetLimit('cells'));
      runs = '';
    },
  });
  return strings;
}
