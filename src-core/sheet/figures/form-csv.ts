import type { CsvCell } from '../../document/document.ts';
import type { Form, FormLine } from './form.ts';
import { FIGURES_OF, HEADERS } from './labels.ts';

function rowsOf(line: FormLine, { agreedHeaders }: Form): CsvCell[][] {
  switch (line.kind) {
    case 'heading':
    case 'aside':
      return [[], [line.text]];
    case 'text':
    case 'group':
      return [[line.text]];
    case 'headers':
      return [
        [],
        [HEADERS.name, HEADERS.type, ...agreedHeaders, HEADERS.value, HEADERS.cost, HEADERS.reference],
      ];
    case 'item': {
      const agreed = line.agreed.map((figure) => (figure ? { number: figure.text } : ''));
      return [[line.name, line.type, ...agreed, '', '', line.reference]];
    }
    case 'limit':
    case 'name':
    case 'date':
      return [[line.label, '']];
  }
}

/** A party's sheet for someone who cannot open a workbook. Each answer goes in the cell after its label. */
export function formAsRows(form: Form): CsvCell[][] {
  const { title, owner, lines } = form;
  return [[title], [FIGURES_OF, owner.name, owner.reference], ...lines.flatMap((line) => rowsOf(line, form))];
}
