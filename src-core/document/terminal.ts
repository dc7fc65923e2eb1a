import { sum } from '../basics/numbers.ts';
import { columnsOf } from '../text/columns.ts';
import { harmless } from '../text/harmless.ts';
import { barScale } from './blocks.ts';
import type { Bars, Block, Facts, ReportDocument, Table } from './document.ts';

const GUTTER = '  ';
const NARROWEST_TEXT = 12;
const WIDEST_LABEL = 24;
const LONGEST_BAR = 40;

const oneLine = (text: string): string => harmless(text).replaceAll('\n', ' ');

/** Breaks at plain spaces only, so that an amount stays whole. A longer word overflows. */
function wrap(text: string, width: number): string[] {
  return harmless(text)
    .split('\n')
    .flatMap((paragraph) => {
      if (paragraph.length <= width && columnsOf(paragraph) <= width) return [paragraph];
      const lines: string[] = [];
      let used = 0;
      for (const word of paragraph.split(' ')) {
        const columns = columnsOf(word);
        const fits = lines.length > 0 && used + 1 + columns <= width;
        if (fits) lines[lines.length - 1] += ` ${word}`;
        else lines.push(word);
        used = fits ? used + 1 + columns : columns;
      }
      return lines;
    });
}

/** Cells side by side, each wrapped to its width. */
function row(
  cells: readonly string[],
  widths: readonly number[],
  isRight: readonly boolean[] = [],
): string[] {
  const wrapped = widths.map((width, column) => wrap(oneLine(cells.at(column) ?? ''), width));
  return Array.from({ length: Math.max(...wrapped.map((lines) => lines.length)) }, (_, line) =>
    wrapped
      .map((lines, column) => {
        const text = lines.at(line) ?? '';
        const padding = ' '.repeat(Math.max(0, widths[column] - columnsOf(text)));
        return isRight[column] ? padding + text : text + padding;
      })
      .join(GUTTER)
      .trimEnd(),
  );
}

const widest = (texts: readonly string[]): number =>
  texts.reduce((most, text) => Math.max(most, columnsOf(text)), 0);

function tableLines({ columns, rows }: Table, width: number): string[] {
  const body = rows.filter(({ role }) => role !== 'section');
  const isRight = columns.map(({ figures = false }) => figures);
  const natural = columns.map(({ label }, column) =>
    Math.max(
      Math.min(isRight[column] ? WIDEST_LABEL : width, columnsOf(label)),
      widest(body.map(({ cells }) => cells.at(column) ?? '')),
    ),
  );
  const gutters = GUTTER.length * (columns.length - 1);
  const room = width - gutters - sum(natural.filter((_, column) => isRight[column]));
  const textWidth = Math.max(NARROWEST_TEXT, Math.floor(room / isRight.filter((right) => !right).length));
  const widths = natural.map((wanted, column) => (isRight[column] ? wanted : Math.min(wanted, textWidth)));
  const rule = '─'.repeat(sum(widths) + gutters);
  return [
    ...row(
      columns.map(({ label }) => label),
      widths,
      isRight,
    ),
    rule,
    ...rows.flatMap(({ cells, role }) =>
      role === 'section'
        ? ['', ...wrap(oneLine(cells[0]), width)]
        : [...(role ? [rule] : []), ...row(cells, widths, isRight)],
    ),
  ];
}

function factLines({ facts }: Facts, width: number): string[] {
  const labels = Math.min(WIDEST_LABEL, widest(facts.map((fact) => fact.label)));
  return facts.flatMap(({ label, text }) => row([label, text], [labels, width - labels - GUTTER.length]));
}

function barLines({ bars, caption }: Bars, width: number): string[] {
  const labels = Math.min(WIDEST_LABEL, widest(bars.map((bar) => bar.label)));
  const figures = widest(bars.map((bar) => bar.text));
  const length = Math.max(8, Math.min(LONGEST_BAR, width - labels - figures - 2 * GUTTER.length - 1));
  const place = barScale(bars);
  const lines = bars.flatMap(({ label, value, text, mark }) => {
    const [from, to, tick] = [Math.min(0, value), Math.max(0, value), mark ?? NaN].map((at) =>
      Math.round(place(at) * length),
    );
    const filled = value < 0 ? '□' : '■';
    const track = Array.from({ length: length + 1 }, (_, at) =>
      at === tick ? '│' : at >= from && at < to ? filled : '·',
    );
    return row([label, track.join(''), text], [labels, length + 1, figures], [false, false, true]);
  });
  return [...lines, ...wrap(caption, width)];
}

function linesOf(block: Block, width: number): string[] {
  switch (block.kind) {
    case 'heading': {
      const lines = wrap(oneLine(block.text), width);
      return block.level === 1 ? ['', ...lines, '═'.repeat(Math.min(width, widest(lines)))] : lines;
    }
    case 'paragraph':
      return wrap(block.text, width);
    case 'callout':
      return [block.text, ...block.details]
        .flatMap((text) => wrap(text, width - 2))
        .map((line) => `┃ ${line}`);
    case 'facts':
      return factLines(block, width);
    case 'table':
      return tableLines(block, width);
    case 'bars':
      return barLines(block, width);
    case 'drawing':
      return wrap(block.description, width);
    case 'signatures':
    case 'page-break':
      return [];
  }
}

/** A report for a terminal that is `width` characters wide. */
export function renderText({ title, label, byline, marking, blocks }: ReportDocument, width = 100): string {
  const top = [title, [label, ...byline].join(' · '), ...(marking === null ? [] : [marking])];
  // Nobody signs a terminal, so the signatures lose their heading too.
  const shown = blocks.filter(
    (block, at) => block.kind !== 'heading' || blocks.at(at + 1)?.kind !== 'signatures',
  );
  const parts = [
    top.flatMap((text) => wrap(oneLine(text), width)),
    ...shown.map((block) => linesOf(block, width)),
  ];
  return parts.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n');
}
