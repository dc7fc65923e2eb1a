import { Tokenizer } from 'htmlparser2';

export type Attributes = Partial<Record<string, string>>;

/** Names are in lower case. A tag need not be closed, nor a closed one have been opened. */
export interface HtmlVisitor {
  open(name: string, attributes: Attributes): void;
  close(name: string): void;
  text(text: string): void;
}

const MOST_ATTRIBUTES = 100;

function ignore(): void {
  // Comments and declarations say nothing about cells.
}

/**
 * Walks the tags of a web page. The library's parser would also pair them, in a time that grows by the square
 * of those left open, so its tokenizer is used alone.
 */
export function visitHtml(html: string, visitor: HtmlVisitor): void {
  const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase();
  let tag = { name: '', attributes: {} as Attributes, count: 0 };
  let attribute = { name: '', value: '' };
  const openTag = (): void => visitor.open(tag.name, tag.attributes);

  const tokenizer = new Tokenizer(
    {},
    {
      onopentagname(start, end) {
        tag = { name: nameAt(start, end), attributes: {}, count: 0 };
      },
      onattribname(start, end) {
        attribute = { name: nameAt(start, end), value: '' };
      },
      onattribdata(start, end) {
        attribute.value += html.slice(start, end);
      },
      onattribentity(code) {
        attribute.value += String.fromCodePoint(code);
      },
      onattribend() {
        if (tag.count++ < MOST_ATTRIBUTES) tag.attributes[attribute.name] ??= attribute.value;
      },
      onopentagend: openTag,
      onselfclosingtag: openTag,
      onclosetag: (start, end) => visitor.close(nameAt(start, end)),
      ontext: (start, end) => visitor.text(html.slice(start, end)),
      ontextentity: (code) => visitor.text(String.fromCodePoint(code)),
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
}
