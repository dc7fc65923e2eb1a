// A party's sheet as a protected workbook. It is one worksheet, so that saving it as CSV loses nothing.
import type {
  AmountCell,
  CellStyle,
  Validation,
  WorkbookCell,
  WorkbookDocument,
} from '../../document/workbook.ts';
import { digitsOf } from '../../money/currency.ts';
import type { Form, FormItem, FormLine } from './form.ts';
import { FIGURES_OF, HEADERS, NO_LIMIT, TYPES } from './labels.ts';

type Row = WorkbookCell[];

/** In characters. */
const WIDTHS = { name: 34, type: 8, typeWithLeader: 18, amount: 14, reference: 20 };

const ANY_AMOUNT: Validation = {
  kind: 'amount',
  refusal: 'Write an amount in figures, or leave the cell blank.',
};
const NOT_NEGATIVE: Validation = {
  kind: 'amount',
  least: 0,
  refusal: 'Write an amount in figures, without a minus sign, or leave the cell blank.',
};
const LIMIT: Validation = {
  kind: 'amount',
  least: 0,
  orWords: NO_LIMIT,
  refusal: `Write an amount in figures, 0 if you can pay nothing, or the words “${NO_LIMIT}”.`,
};

const text = (words: string, style?: CellStyle, span = 1): WorkbookCell => ({
  kind: 'text',
  text: words,
  style,
  span,
});

const toFill = (validation: Validation): AmountCell => ({
  kind: 'amount',
  amount: null,
  toFill: true,
  validation,
});

function itemRow({ name, type, agreed, mayBeNegative, reference }: FormItem): Row {
  return [
    text(name, 'ruled'),
    text(type, 'ruled'),
    ...agreed.map((figure): AmountCell => ({
      kind: 'amount',
      amount: figure?.amount ?? null,
      style: 'ruled',
    })),
    toFill(mayBeNegative ? ANY_AMOUNT : NOT_NEGATIVE),
    toFill(NOT_NEGATIVE),
    reference,
  ];
}

function headerRow({ agreedHeaders }: Form): Row {
  const overAmounts = [...agreedHeaders, HEADERS.value, HEADERS.cost];
  return [
    text(HEADERS.name, 'header'),
    text(HEADERS.type, 'header'),
    ...overAmounts.map((header): WorkbookCell => ({
      kind: 'text',
      text: header,
      style: 'header',
      align: 'right',
    })),
    text(HEADERS.reference, 'header'),
  ];
}

/** `across` is the number of columns in view. */
function rowsOf(line: FormLine, form: Form, across: number): Row[] {
  switch (line.kind) {
    case 'heading':
      return [[], [text(line.text, 'heading', across)]];
    case 'text':
      return [[text(line.text, undefined, across)]];
    case 'aside':
      return [[], [text(line.text, undefined, across)]];
    case 'group':
      return [[text(line.text, 'subtotal', across)]];
    case 'headers':
      return [[], headerRow(form)];
    case 'item':
      return [itemRow(line)];
    case 'limit':
      return [
        [
          text(line.label, 'strong', across - 2),
          { ...toFill(line.mayBeLifted ? LIMIT : NOT_NEGATIVE), span: 2 },
        ],
      ];
    case 'name':
      return [[text(line.label, 'strong'), { kind: 'text', text: '', toFill: true, span: across - 1 }]];
    case 'date':
      return [
        [
          text(line.label, 'strong'),
          { kind: 'date', day: null, align: 'left', toFill: true, span: across - 1 },
        ],
      ];
  }
}

export function formAsWorkbook(form: Form): WorkbookDocument {
  const { title, currency, owner, agreedHeaders, lines } = form;
  const plainTypes: readonly string[] = Object.values(TYPES);
  const hasFollowers = lines.some((line) => line.kind === 'item' && !plainTypes.includes(line.type));
  const widths = [
    WIDTHS.name,
    hasFollowers ? WIDTHS.typeWithLeader : WIDTHS.type,
    ...Array<number>(agreedHeaders.length + 2).fill(WIDTHS.amount),
  ];
  const across = widths.length;

  const rows: Row[] = [
    [text(title, 'title', across)],
    [text(FIGURES_OF, 'heading'), text(owner.name, 'heading', across - 1), owner.reference],
    [text('Only the shaded cells can be changed. The Tab key goes from one to the next.', 'note', across)],
  ];
  let headersAt: number | undefined;
  for (const line of lines) {
    rows.push(...rowsOf(line, form, across));
    if (line.kind === 'headers') headersAt = rows.length - 1;
  }
  const name = `${FIGURES_OF} ${owner.name}`;
  return {
    title: name,
    digits: digitsOf(currency),
    footer: title ? `${name}: ${title}` : name,
    sheets: [
      {
        name: 'Your figures',
        widths: [...widths, WIDTHS.reference],
        hiddenColumns: [across],
        rows,
        headerRow: headersAt,
        isProtected: true,
        marking: 'Confidential once filled in: for the mediator only',
      },
    ],
  };
}
