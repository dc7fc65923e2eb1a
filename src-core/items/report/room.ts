// A rough measure of the first page, which is laid out before any font or paper is known. Heights are in points.

import { sum } from '../../basics/numbers.ts';
import type { Block } from '../../document/document.ts';

/** Under the title on Letter, the shorter paper, with some to spare. */
const FIRST_PAGE = 605;

const MOST_ROOMY_COLUMNS = 5;

/** For each style of text: the characters on a line, and the line's height. */
const STYLES = {
  lead: { characters: 78, height: 15 },
  body: { characters: 98, height: 13 },
  note: { characters: 120, height: 11 },
  fact: { characters: 76, height: 12.5 },
  name: { characters: 20, height: 12.5 },
  roomyName: { characters: 36, height: 12.5 },
};

function heightOfText(text: string, style: keyof typeof STYLES): number {
  const { characters, height } = STYLES[style];
  return height * sum(text.split('\n').map((line) => Math.max(1, Math.ceil(line.length / characters))));
}

function heightOf(block: Block): number {
  switch (block.kind) {
    case 'paragraph':
      return 5 + heightOfText(block.text, block.note ? 'note' : 'body');
    case 'callout':
      return (
        23 +
        heightOfText(block.text, 'lead') +
        sum(block.details.map((text) => 2 + heightOfText(text, 'body')))
      );
    case 'facts':
      return (
        6 +
        sum(
          block.facts.map(
            ({ label, text }) => 3 + Math.max(heightOfText(label, 'name'), heightOfText(text, 'fact')),
          ),
        )
      );
    case 'table': {
      const style = block.columns.length > MOST_ROOMY_COLUMNS ? 'name' : 'roomyName';
      return 27 + sum(block.rows.map(({ cells }) => 4.5 + heightOfText(cells[0], style)));
    }
    case 'bars':
      return 26 + 14 * block.bars.length;
    default:
      return 31;
  }
}

export function fitsTheFirstPage(blocks: readonly Block[]): boolean {
  return sum(blocks.map(heightOf)) <= FIRST_PAGE;
}
