import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { rowSetting, type Findings } from '../model/findings.ts';
import type { TotalCheck } from '../model/preview.ts';
import { BOOK_VALUE, subjectOfTotal } from '../words/rows.ts';
import { mainSectionOf, sectionOf } from '../words/sections.ts';
import { amountOf, askAbout, isItem, placeOf, settle, type Line } from './lines.ts';

/** Running sums, in each of the ways in which a sheet may have added its rows. */
interface Sums {
  readonly asWritten: Amount;
  /** Debts are subtracted as written, so that a negative one adds. Equity is left out. */
  readonly lessDebts: Amount;
  /** Every debt is subtracted, whatever its sign. */
  readonly net: Amount;
  readonly rows: number;
  readonly rounded: number;
}

const WAYS = ['net', 'asWritten', 'lessDebts'] as const;
const NOTHING: Sums = { asWritten: 0, lessDebts: 0, net: 0, rows: 0, rounded: 0 };
/** How many earlier sections a total is compared with, besides the whole sheet. */
const REACH = 200;

interface Match {
  readonly from: Sums;
  readonly way: (typeof WAYS)[number];
}

function plus(sums: Sums, line: Line, isRounded: boolean): Sums {
  const written = amountOf(line) ?? 0;
  const amount = line.kind === 'depreciation' ? -Math.abs(written) : written;
  const [signed, net] =
    line.kind === 'equity' ? [0, 0] : line.kind === 'debt' ? [-amount, -Math.abs(amount)] : [amount, amount];
  return {
    asWritten: sums.asWritten + amount,
    lessDebts: sums.lessDebts + signed,
    net: sums.net + net,
    rows: sums.rows + 1,
    rounded: sums.rounded + Number(isRounded),
  };
}

function counts(line: Line): boolean {
  return isItem(line) || line.kind === 'equity' || line.kind === 'depreciation';
}

/** Walks down the rows, finds the totals that only their amount gives away, and checks every total. */
export class Totals {
  readonly checks: TotalCheck[] = [];
  /** Rows under a total that comes out only if each keeps the sign it is written with. */
  readonly signsConfirmed = new Set<Line>();

  private readonly lines: readonly Line[];
  private readonly rounded: ReadonlySet<Line>;
  private readonly findings: Findings;
  private readonly counted: Line[] = [];
  /** The sums before each counted row. */
  private readonly history: Sums[] = [];
  private readonly headings = new Map<string, Sums>();
  /** The sums at each point where a section may start. */
  private readonly starts: Sums[] = [NOTHING];
  /** Items named like totals, until a total that counts them shows that they are items. */
  private readonly doubtful = new Set<Line>();
  private sums = NOTHING;
  private lastHeading: Sums | undefined;

  constructor(lines: readonly Line[], rounded: ReadonlySet<Line>, findings: Findings) {
    this.lines = lines;
    this.rounded = rounded;
    this.findings = findings;
    lines.forEach((line, at) => this.visit(line, lines.at(at + 1)));
    for (const line of this.doubtful) {
      findings.note(
        `${placeOf(line)} is kept as an item, since it is not the sum of the rows above it.`,
        rowSetting(line.key, 'total'),
      );
    }
  }

  private visit(line: Line, next: Line | undefined): void {
    if (line.isHeading || line.followsGap) this.startSection();
    if (line.isHeading) this.headings.set(line.label, (this.lastHeading = this.sums));
    const stated = amountOf(line);
    const endsSection = !next || next.followsGap || next.kind === 'skip' || next.kind === 'total';
    if (
      stated !== null &&
      counts(line) &&
      !line.isChosen &&
      line.typedBy !== 'column' &&
      line.typedBy !== 'signs'
    )
      this.suspect(line, stated, endsSection);
    if (line.kind === 'total') {
      if (stated !== null) this.check(line, stated);
      this.startSection();
    } else if (counts(line)) {
      this.counted.push(line);
      this.history.push(this.sums);
      this.sums = plus(this.sums, line, this.rounded.has(line));
    }
  }

  private startSection(): void {
    if (this.starts.at(-1) !== this.sums) this.starts.push(this.sums);
  }

  /** The nearest start from which the rows add up to `stated`, give or take what rounding has moved. */
  private match(stated: Amount, fewestRows: number): Match | undefined {
    const { sums } = this;
    for (const from of [...this.starts.slice(-REACH).reverse(), NOTHING]) {
      if (sums.rows - from.rows < fewestRows) continue;
      const way = WAYS.find(
        (each) =>
          Math.abs(Math.abs(sums[each] - from[each]) - Math.abs(stated)) <= sums.rounded - from.rounded,
      );
      if (way) return { from, way };
    }
    return undefined;
  }

  private get openSection(): Sums {
    return this.starts.findLast(({ rows }) => rows < this.sums.rows) ?? NOTHING;
  }

  private suspect(line: Line, stated: Amount, endsSection: boolean): void {
    const saysTotal = subjectOfTotal(line.label) !== null;
    const isNamedAsOne = line.name === '' || saysTotal || this.headings.has(line.label);
    // The first row of a section may equal some earlier sum by chance.
    const opensSection = this.sums === this.lastHeading;
    if (isNamedAsOne || (mainSectionOf(line.label) && stated !== 0 && !opensSection)) {
      if (this.match(stated, isNamedAsOne && (endsSection || line.name === '') ? 1 : 2)) {
        settle(line, 'total', 'the sum of the rows above');
        return;
      }
    }
    if (BOOK_VALUE.test(line.label) && this.isNetOfDepreciation(stated)) {
      settle(line, 'total', 'the rows above, net of depreciation');
      return;
    }
    const from = this.openSection;
    const [rows, above] = [this.sums.rows - from.rows, this.sums.net - from.net];
    if (saysTotal && rows > 1 && Math.abs(Math.abs(stated) - Math.abs(above)) <= Math.abs(above) / 4) {
      askAbout(
        line,
        'it reads like a total, but is not quite the sum of the rows above.',
        ['total', line.kind ?? 'asset'],
        this.findings,
      );
    } else if (saysTotal) this.doubtful.add(line);
    else if (
      endsSection &&
      stated !== 0 &&
      rows > (sectionOf(line.label) ? 1 : 2) &&
      stated === above &&
      this.figuresAddUp(line, from)
    ) {
      askAbout(
        line,
        'it is exactly the sum of the rows above, so it may be their total.',
        ['total', line.kind ?? 'asset'],
        this.findings,
      );
    }
  }

  /** If the last few rows end in depreciation and add up to `stated`, they become a section of their own. */
  private isNetOfDepreciation(stated: Amount): boolean {
    if (this.counted.at(-1)?.kind !== 'depreciation') return false;
    const from = this.history.slice(-REACH, -1).findLast(({ net }) => this.sums.net - net === stated);
    if (from) this.starts.push(from);
    return from !== undefined;
  }

  private figuresAddUp({ figures, value }: Line, from: Sums): boolean {
    const above = this.counted.slice(from.rows);
    return (
      value !== null ||
      [...figures].every(
        ([party, figure]) => figure === sum(above.map((line) => line.figures.get(party) ?? 0)),
      )
    );
  }

  /** For a total that stands apart from its rows: above them, or below rows of mixed types. */
  private sumsByKind(subject: string): Amount[] {
    const section = mainSectionOf(subject);
    const kinds =
      section === 'asset'
        ? ['asset', 'cash', 'depreciation']
        : section === 'debt' || section === 'equity'
          ? [section]
          : null;
    if (this.checks.length > REACH || (!kinds && this.sums.rows > 0)) return [];
    const rows = this.lines.filter((line) => counts(line) && (kinds?.includes(line.kind ?? '') ?? true));
    const total = (lines: Line[]): Sums => lines.reduce((sums, line) => plus(sums, line, false), NOTHING);
    const all = total(rows);
    const signed = [true, false].map(
      (isNegative) =>
        total(this.lines.filter((line) => isItem(line) && (amountOf(line) ?? 0) < 0 === isNegative))
          .asWritten,
    );
    return [
      all.asWritten,
      all.net,
      ...(section === 'asset' ? [signed[1]] : section === 'debt' ? [signed[0]] : []),
    ];
  }

  private check(line: Line, stated: Amount): void {
    const record = (computed: Amount, agrees: boolean): void =>
      void this.checks.push({ row: line.key, name: line.name, stated, computed, agrees });
    if (line.isHeading) {
      record(stated, true);
      return;
    }
    const match = this.match(stated, stated === 0 ? 0 : 1);
    if (match) {
      this.confirm(match);
      record(Math.sign(stated) * Math.abs(this.sums[match.way] - match.from[match.way]), true);
      return;
    }
    const subject = subjectOfTotal(line.label) ?? '';
    const byKind = this.sumsByKind(subject);
    if (byKind.some((each) => Math.abs(each) === Math.abs(stated))) {
      record(stated, true);
      return;
    }
    const from =
      this.headings.get(subject) ?? (this.starts.at(-1) === this.sums ? NOTHING : this.openSection);
    const candidates =
      from === NOTHING && byKind.length > 0
        ? byKind
        : [...WAYS.map((way) => this.sums[way] - from[way]), ...byKind];
    record(
      candidates.reduce((best, each) => (Math.abs(each - stated) < Math.abs(best - stated) ? each : best)),
      false,
    );
  }

  private confirm({ from, way }: Match): void {
    for (const line of this.counted.slice(from.rows)) {
      this.doubtful.delete(line);
      if (way !== 'net') this.signsConfirmed.add(line);
    }
  }
}
