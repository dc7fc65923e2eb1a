import { currenciesOf } from '../../../src-core/money/typed-currency.ts';
import { LONGEST_CELL } from '../../../src-core/sheet/cells/shown.ts';
import { formulaOf, numberIn, type StoredCell, type Value } from '../../../src-core/sheet/cells/stored.ts';
import { clampIndent, type Style } from '../../../src-core/sheet/cells/style.ts';
import { isSet, type Tag } from '../containers/xml.ts';
import { formulaInA1 } from './formula.ts';

const ERROR = /^(#[A-Z\d/]+[!?]|#N\/A|Err:\d+)$/;

/** A cell whose tag is open, while its paragraphs come in. */
export class OpenCell {
  readonly attributes: Tag['attributes'];
  #text = '';
  #paragraphs = 0;
  #isInParagraph = false;

  constructor(attributes: Tag['attributes']) {
    this.attributes = attributes;
  }

  open({ name, attributes }: Tag, text: string): void {
    this.#add(text);
    if (name === 'p') {
      this.#isInParagraph = true;
      if (this.#paragraphs > 0) this.#add('\n');
      this.#paragraphs++;
    } else if (name === 's') this.#add(' '.repeat(clampIndent(Number(attributes['text:c'] ?? 1))));
    else if (name === 'tab') this.#add('\t');
    else if (name === 'line-break') this.#add('\n');
  }

  close(name: string, text: string): void {
    this.#add(text);
    if (name === 'p') this.#isInParagraph = false;
  }

  stored(style: Style): StoredCell {
    const formula = this.attributes['table:formula'];
    return {
      value: this.#value(formula !== undefined),
      style: this.#styleByType(style),
      formula: formula === undefined ? undefined : formulaOf(formula, formulaInA1),
    };
  }

  #add(text: string): void {
    if (this.#isInParagraph && this.#text.length < LONGEST_CELL) this.#text += text;
  }

  #value(isResult: boolean): Value | undefined {
    const { attributes } = this;
    // Older programs save an error as 0, and show it only in the text.
    if (isResult && ERROR.test(this.#text)) return { kind: 'error', text: this.#text };
    switch (attributes['office:value-type']) {
      case 'float':
      case 'currency':
      case 'percentage':
        return attributes['office:value'] ? numberIn(attributes['office:value']) : undefined;
      case 'date':
        return { kind: 'date', text: (attributes['office:date-value'] ?? this.#text).slice(0, 10) };
      case 'time':
        return { kind: 'date', text: this.#text };
      case 'boolean':
        return isSet(attributes['office:boolean-value']) ? 'TRUE' : 'FALSE';
      default:
        return attributes['office:string-value'] ?? (this.#paragraphs > 0 ? this.#text : undefined);
    }
  }

  #styleByType(style: Style): Style {
    const { 'office:value-type': type, 'office:currency': currency } = this.attributes;
    if (type === 'percentage') return { ...style, shows: 'percent' };
    // The format comes first: for a bare "$", LibreOffice names a currency of its own choice.
    const isNamedHere = !style.currency && currency !== undefined && currenciesOf(currency).length > 0;
    return isNamedHere ? { ...style, currency } : style;
  }
}
