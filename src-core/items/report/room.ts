// A rough measure of the first page, which is laid out before any font or paper is known. Heights are in points.

import { sum } from '../../basics/numbers.ts';
import type { Block, ReportDocument } from '../../document/document.ts';

/** Under a title of one line on Letter, the shorter paper, with some to spare. */
const FIRST_PAGE = 605;

/** For each style of text: the characters on a line, and the line's height. */
const STYLES = {
  title: { characters: 50, height: 20 },
  lead: { characters: 78, height: 15 },
  body: { characters: 102, height: 13 },
  note: { characters: 120, height: 11 },
  fact: { characters: 76, height: 12.5 },
  name: { characters: 20, height: 12.5 },
};

/** The characters on a line of a table's first column, by how many columns of figures stand beside it. */
const BESIDE_FIGURES = [90, 78, 62, 48, 34];

/** Chinese and Japanese characters are about twice as wide as the rest. */
const WIDE = /[\u2E80-\uFFEF]/g;

function heightOfText(
  text: string,
  style: keyof typeof STYLES,
  characters = STYLES[style].characters,
): number {
  const linesOf = (line: string): number => Math.ceil(line.replace(WIDE, '..').length / characters);
  return STYLES[style].height * sum(text.split('\n').map((line) => Math.max(1, linesOf(line))));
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
      const characters = BESIDE_FIGURES.at(block.columns.length - 1);
      return 27 + sum(block.rows.map(({ cells }) => 4.5 + heightOfText(cells[0], 'name', characters)));
    }
    case 'bars':
      return 26 + 14 * block.bars.length;
    default:
      return 31;
  }
}

/** What is left of the first page under a title and a byline, either of which may wrap. */
export function roomUnder({
  title,
  label,
  byline,
}: Pick<ReportDocument, 'title' | 'label' | 'byline'>): number {
  const head = heightOfText(title, 'title') + heightOfText([label, ...byline].join('  ·  '), 'body');
  return FIRST_PAGE + STYLES.title.height + STYLES.body.height - head;
}

export function fitsIn(room: number, blocks: readonly Block[]): boolean {
  return sum(blocks.map(heightOf)) <= room;
}
