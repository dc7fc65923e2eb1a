const TEXT_REFERENCE_OR_SEPARATOR = /"[^"]*"|\[([^[\]]*)\]|;/g;
const SHEET = String.raw`\$?('(?:[^']|'')+'|[^.:'$]*)`;
const REFERENCE = new RegExp(String.raw`^${SHEET}\.([$A-Z\d]+)(?::${SHEET}\.([$A-Z\d]+))?$`);

/** Undefined for a reference to another file, or through several sheets. */
function referenceInA1(reference: string): string | undefined {
  const parts = REFERENCE.exec(reference);
  if (!parts) return undefined;
  const [, sheet, first, lastSheet = '', last = ''] = parts;
  if (lastSheet !== '' && lastSheet !== sheet) return undefined;
  const prefix = sheet === '' ? '' : `${sheet}!`;
  return prefix + (last === '' ? first : `${first}:${last}`);
}

/** `of:=SUM([.B2:.B4];[$Debts.B9])` becomes `SUM(B2:B4,Debts!B9)`. */
export function formulaInA1(formula: string): string {
  return formula
    .replace(/^(\w+:)?=/, '')
    .replace(TEXT_REFERENCE_OR_SEPARATOR, (all, reference: string | undefined) => {
      if (reference !== undefined) return referenceInA1(reference) ?? all;
      return all === ';' ? ',' : all;
    });
}
