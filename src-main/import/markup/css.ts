import { indentOfLength, isBoldWeight, MOST_STYLES } from '../../../src-core/sheet/cells/style.ts';
import type { Attributes } from './html-tags.ts';

/** What the styles of a web page say about one element. */
export interface Look {
  isBold?: boolean;
  isHidden?: boolean;
  /** In spaces. */
  padding?: number;
  margin?: number;
  textIndent?: number;
}

const BOLD_ELEMENTS = new Set(['b', 'strong', 'th', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6']);
const SIMPLE_SELECTOR = /^\w*(\.[\w-]+)?$/;

/** Of one to four sides, which run clockwise from the top. */
function leftOf(sides: string): string {
  const [top, right = top, , left = right] = sides.split(/\s+/, 4);
  return left;
}

function lookOfDeclarations(declarations: string): Look {
  const look: Look = {};
  for (const declaration of declarations.toLowerCase().split(';', 100)) {
    const [property, value = ''] = declaration.split(':', 2).map((part) => part.trim());
    if (property === 'font-weight') look.isBold = isBoldWeight(value);
    else if (property === 'display') look.isHidden = value.startsWith('none');
    else if (property === 'padding') look.padding = indentOfLength(leftOf(value));
    else if (property === 'padding-left') look.padding = indentOfLength(value);
    else if (property === 'margin-left') look.margin = indentOfLength(value);
    else if (property === 'text-indent') look.textIndent = indentOfLength(value);
  }
  return look;
}

export function indentOf({ padding = 0, margin = 0, textIndent = 0 }: Look): number {
  return padding + margin + textIndent;
}

/** The rules of a page for `td`, `.total` or `td.total`. Exports seldom use other selectors. */
export class StyleSheet {
  readonly #rules = new Map<string, Look>();

  add(css: string): void {
    const withoutComments = css.replace(/\/\*[^]*?(\*\/|$)|<!--|-->/g, '');
    // Rules within `@media` are for print or small screens.
    let depth = 0;
    for (const rule of withoutComments.split('}', MOST_STYLES)) {
      const parts = rule.split('{', 10);
      if (depth === 0 && parts.length === 2) this.#addRule(parts[0], lookOfDeclarations(parts[1]));
      depth = Math.max(depth + parts.length - 2, 0);
    }
  }

  lookOf(element: string, attributes: Attributes): Look {
    const look: Look = { ...(BOLD_ELEMENTS.has(element) && { isBold: true }), ...this.#rules.get(element) };
    if (attributes.hidden !== undefined) look.isHidden = true;
    for (const name of attributes.class?.toLowerCase().split(/\s+/, 20) ?? []) {
      Object.assign(look, this.#rules.get(`.${name}`), this.#rules.get(`${element}.${name}`));
    }
    return attributes.style ? Object.assign(look, lookOfDeclarations(attributes.style)) : look;
  }

  #addRule(selectors: string, look: Look): void {
    for (const selector of selectors.split(',', 100).map((each) => each.trim().toLowerCase())) {
      if (!SIMPLE_SELECTOR.test(selector) || this.#rules.size > MOST_STYLES) continue;
      this.#rules.set(selector, { ...this.#rules.get(selector), ...look });
    }
  }
}
