import { sum } from '../basics/numbers.ts';
import type { Measure } from '../text/columns.ts';
import { harmless } from '../text/harmless.ts';
import { barScale } from './blocks.ts';
import type { Bars, Block, Facts, ReportDocument, Table } from './document.ts';

const GUTTER = '  ';
const NARROWEST_TEXT = 12;
const WIDEST_LABEL = 24;
const LONGEST_BAR = 40;

const oneLine = (text: string): string => harmless(text).replaceAll('\n', ' ');

class Layout {
  private readonly columnsOf: Measure;

  constructor(columnsOf: Measure) {
    this.columnsOf = columnsOf;
  }

  /** Breaks at plain spaces only, so that an amount stays whole. A longer word overflows. */
  wrap(text: string, width: number): string[] {
    return harmless(text)
      .split('\n')
      .flatMap((paragraph) => {
        if (paragraph.length <= width && this.columnsOf(paragraph) <= width) return [paragraph];
        const lines: string[] = [];
        let used = 0;
        for (const word of paragraph.split(' ')) {
          const columns = this.columnsOf(word);
          const fits = lines.length > 0 && used + 1 + columns <= width;
          if (fits) lines[lines.length - 1] += ` ${word}`;
          else lines.push(word);
          used = fits ? used + 1 + columns : columns;
        }
        return lines;
      });
  }

  /** Cells side by side, each wrapped to its width. */
  private row(
    cells: readonly string[],
    widths: readonly number[],
    isRight: readonly boolean[] = [],
  ): string[] {
    const wrapped = widths.map((width, column) => this.wrap(oneLine(cells.at(column) ?? ''), width));
    return Array.from({ length: Math.max(...wrapped.map((lines) => lines.length)) }, (_, line) =>
      wrapped
        .map((lines, column) => {
          const text = lines.at(line) ?? '';
          const padding = ' '.repeat(Math.max(0, widths[column] - this.columnsOf(text)));
          return isRight[column] ? padding + text : text + padding;
        })
        .join(GUTTER)
        .trimEnd(),
    );
  }

  private widest(texts: readonly string[]): number {
    return texts.reduce((most, text) => Math.max(most, this.columnsOf(text)), 0);
  }

  private tableLines({ columns, rows }: Table, width: number): string[] {
    const body = rows.filter(({ role }) => role !== 'section');
    const isRight = columns.map(({ figures = false }) => figures);
    const natural = columns.map(({ label }, column) =>
      Math.max(
        Math.min(isRight[column] ? WIDEST_LABEL : width, this.columnsOf(label)),
        this.widest(body.map(({ cells }) => cells.at(column) ?? '')),
      ),
    );
    const gutters = GUTTER.length * (columns.length - 1);
    const room = width - gutters - sum(natural.filter((_, column) => isRight[column]));
    const textWidth = Math.max(NARROWEST_TEXT, Math.floor(room / isRight.filter((right) => !right).length));
    const widths = natural.map((wanted, column) => (isRight[column] ? wanted : Math.min(wanted, textWidth)));
    const rule = '─'.repeat(sum(widths) + gutters);
    return [
      ...this.row(
        columns.map(({ label }) => label),
        widths,
        isRight,
      ),
      rule,
      ...rows.flatMap(({ cells, role }) =>
        role === 'section'
          ? ['', ...this.wrap(oneLine(cells[0]), width)]
          : [...(role ? [rule] : []), ...this.row(cells, widths, isRight)],
      ),
    ];
  }

  private factLines({ facts }: Facts, width: number): string[] {
    const labels = Math.min(WIDEST_LABEL, this.widest(facts.map((fact) => fact.label)));
    return facts.flatMap(({ label, text }) =>
      this.row([label, text], [labels, width - labels - GUTTER.length]),
    );
  }

  private barLines({ bars, caption }: Bars, width: number): string[] {
    const labels = Math.min(WIDEST_LABEL, this.widest(bars.map((bar) => bar.label)));
    const figures = this.widest(bars.map((bar) => bar.text));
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
      return this.row([label, track.join(''), text], [labels, length + 1, figures], [false, false, true]);
    });
    return [...lines, ...this.wrap(caption, width)];
  }

  linesOf(block: Block, width: number): string[] {
    switch (block.kind) {
      case 'heading': {
        const lines = this.wrap(oneLine(block.text), width);
        return block.level === 1 ? ['', ...lines, '═'.repeat(Math.min(width, this.widest(lines)))] : lines;
      }
      case 'paragraph':
        return this.wrap(block.text, width);
      case 'callout':
        return [block.text, ...block.details]
          .flatMap((text) => this.wrap(text, width - 2))
          .map((line) => `┃ ${line}`);
      case 'facts':
        return this.factLines(block, width);
      case 'table':
        return this.tableLines(block, width);
      case 'bars':
        return this.barLines(block, width);
      case 'drawing':
        return this.wrap(block.description, width);
      case 'signatures':
      case 'page-break':
        return [];
    }
  }
}

/** A report for a terminal that is `width` characters wide. */
export function renderText(
  { title, label, byline, marking, blocks }: ReportDocument,
  width: number,
  columnsOf: Measure,
): string {
  const layout = new Layout(columnsOf);
  const top = [title, [label, ...byline].join(' · '), ...(marking === null ? [] : [marking])];
  // Nobody signs a terminal, so the signatures lose their heading too.
  const shown = blocks.filter(
    (block, at) => block.kind !== 'heading' || blocks.at(at + 1)?.kind !== 'signatures',
  );
  const parts = [
    top.flatMap((text) => layout.wrap(oneLine(text), width)),
    ...shown.map((block) => layout.linesOf(block, width)),
  ];
  return parts.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n');
}
