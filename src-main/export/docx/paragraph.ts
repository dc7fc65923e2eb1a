import { Paragraph, type IParagraphOptions, type ParagraphChild } from 'docx';
import type { ParagraphStyle } from './styles.ts';

/** Where a paragraph falls on its page is all that is not left to its style. */
export type Placing = Pick<IParagraphOptions, 'keepNext' | 'pageBreakBefore'>;

export const WITH_NEXT: Placing = { keepNext: true };

export function styled(
  style: ParagraphStyle,
  children: readonly ParagraphChild[],
  placing?: Placing,
): Paragraph {
  return new Paragraph({ style, children, ...placing });
}
