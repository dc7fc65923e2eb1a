import {
  indentOfLength,
  isBoldWeight,
  MOST_STYLES,
  parseFormat,
  PLAIN,
  type Style,
} from '../../../src-core/sheet/cells/style.ts';
import { damaged } from '../containers/refusals.ts';
import type { Tag, XmlVisitor } from '../containers/xml.ts';

/** What a style sets itself. The rest comes from its parent. */
interface CellStyle {
  readonly parent: string | undefined;
  readonly numberStyle: string | undefined;
  indent?: number;
  isBold?: boolean;
}

interface NumberStyle {
  /** What it prints, as Excel would write the format. */
  code: string;
  /** The styles that take its place for some numbers: as a rule, first the one for positive numbers. */
  readonly alternatives: string[];
}

/** A format with a part for texts is a `text-style`, which names its parts for numbers as alternatives. */
const NUMBER_STYLES = ['number-style', 'currency-style', 'text-style'];
const LONGEST_ANCESTRY = 20;
const MOST_ALTERNATIVES = 3;

/** Gathers the styles of an OpenDocument spreadsheet, which stand before its tables. */
export class Styles implements XmlVisitor {
  readonly #cellStyles = new Map<string, CellStyle>();
  readonly #numberStyles = new Map<string, NumberStyle>();
  readonly #hiddenTableStyles = new Set<string>();
  readonly #resolved = new Map<string, Style>();
  #name = '';
  #cellStyle: CellStyle | undefined;
  #numberStyle: NumberStyle | undefined;
  #country = '';

  open({ name, attributes }: Tag): void {
    if (name === 'style' || NUMBER_STYLES.includes(name)) this.#openStyle({ name, attributes });
    else if (this.#numberStyle) this.#addToNumberStyle({ name, attributes }, this.#numberStyle);
    else if (this.#cellStyle) this.#addToCellStyle(attributes, this.#cellStyle);
    else if (attributes['table:display'] === 'false') this.#hiddenTableStyles.add(this.#name);
  }

  close(name: string, text: string): void {
    if (name === 'style') this.#cellStyle = undefined;
    else if (NUMBER_STYLES.includes(name)) this.#numberStyle = undefined;
    else if (this.#numberStyle && name === 'text') this.#numberStyle.code += `"${text.replaceAll('"', '')}"`;
    else if (this.#numberStyle && name === 'currency-symbol') {
      this.#numberStyle.code += this.#country ? `[$${text}-${this.#country}]` : `[$${text}]`;
    }
  }

  hidesTable(name: string | undefined): boolean {
    return name !== undefined && this.#hiddenTableStyles.has(name);
  }

  ofCell(name: string): Style {
    if (!this.#cellStyles.has(name)) return PLAIN;
    const style = this.#resolved.get(name) ?? this.#resolve(name);
    this.#resolved.set(name, style);
    return style;
  }

  #openStyle({ name, attributes }: Tag): void {
    const count = this.#cellStyles.size + this.#numberStyles.size + this.#hiddenTableStyles.size;
    if (count > MOST_STYLES) throw damaged();
    this.#name = attributes['style:name'] ?? '';
    if (name !== 'style') {
      this.#numberStyle = { code: '', alternatives: [] };
      this.#numberStyles.set(this.#name, this.#numberStyle);
    } else if (attributes['style:family'] === 'table-cell') {
      const [parent, numberStyle] = [
        attributes['style:parent-style-name'],
        attributes['style:data-style-name'],
      ];
      this.#cellStyle = { parent, numberStyle };
      this.#cellStyles.set(this.#name, this.#cellStyle);
    }
  }

  #addToCellStyle(attributes: Tag['attributes'], style: CellStyle): void {
    const [margin, weight] = [attributes['fo:margin-left'], attributes['fo:font-weight']];
    if (margin !== undefined) style.indent = indentOfLength(margin);
    if (weight !== undefined) style.isBold = isBoldWeight(weight);
  }

  #addToNumberStyle({ name, attributes }: Tag, style: NumberStyle): void {
    if (name === 'number') style.code += Number(attributes['number:display-factor']) > 1 ? '0,' : '0';
    else if (name === 'currency-symbol') this.#country = attributes['number:country'] ?? '';
    else if (name === 'map' && style.alternatives.length < MOST_ALTERNATIVES) {
      style.alternatives.push(attributes['style:apply-style-name'] ?? '');
    }
  }

  #resolve(name: string): Style {
    const ancestry: CellStyle[] = [];
    let next = this.#cellStyles.get(name);
    while (next && ancestry.length < LONGEST_ANCESTRY) {
      ancestry.push(next);
      next = next.parent === undefined ? undefined : this.#cellStyles.get(next.parent);
    }
    const inherited = <Key extends keyof CellStyle>(key: Key): CellStyle[Key] | undefined =>
      ancestry.find((style) => style[key] !== undefined)?.[key];
    return {
      ...parseFormat(this.#codeOf(inherited('numberStyle') ?? '')),
      indent: inherited('indent') ?? 0,
      isBold: inherited('isBold') ?? false,
    };
  }

  #codeOf(name: string): string {
    const names = [...(this.#numberStyles.get(name)?.alternatives ?? []), name];
    return names.map((each) => this.#numberStyles.get(each)?.code ?? '').join(';');
  }
}
