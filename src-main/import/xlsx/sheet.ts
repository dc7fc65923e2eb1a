import { columnIndex, parseArea, sharedFormulaOf } from '../../../src-core/sheet/cells/addresses.ts';
import type { SheetBuilder } from '../../../src-core/sheet/cells/sheet-builder.ts';
import {
  formulaOf,
  numberIn,
  type Formula,
  type RowHeading,
  type Value,
} from '../../../src-core/sheet/cells/stored.ts';
import { PLAIN, type Style } from '../../../src-core/sheet/cells/style.ts';
import { damaged } from '../containers/refusals.ts';
import { countIn, isSet, visitXml, type Tag, type Xml, type XmlVisitor } from '../containers/xml.ts';
import { PHONETIC_RUN, unescapeControls } from './strings.ts';
import { EXTENSION_CHOICE } from './styles.ts';

/** What the sheets of one workbook share. */
interface Shared {
  readonly strings: readonly string[];
  readonly styles: readonly Style[];
}

interface OpenCell {
  readonly attributes: Tag['attributes'];
  /** What its value says, if it has one. */
  stored?: string;
  /** The group of cells whose formula it shares. */
  group?: string;
  formula?: Formula;
}

// Formatting whole columns or rows can leave millions of these. What follows has its own address, so nothing shifts.
const BLANK_CELL = /<c r="[A-Z]+\d+"(?: s="\d+")?\/>(?=<c r=|<\/row>)/g;
const BLANK_ROW = /<row r="\d+"[^<>]*(?:\/>|><\/row>)(?=<row r=)/g;

function columnOf(address: string): number {
  const letters = /^[A-Z]+/i.exec(address)?.[0];
  if (!letters) throw damaged();
  return columnIndex(letters);
}

function valueOf({ attributes, stored }: OpenCell, strings: readonly string[]): Value | undefined {
  const type = attributes.t ?? 'n';
  if (stored === undefined) return undefined;
  if (type === 'str' || type === 'inlineStr') return unescapeControls(stored);
  if (stored.trim() === '') return undefined;
  if (type === 'n') return numberIn(stored);
  if (type === 'b') return isSet(stored) ? 'TRUE' : 'FALSE';
  if (type === 'd') return { kind: 'date', text: stored.slice(0, 10) };
  if (type === 'e') return { kind: 'error', text: stored };
  if (type !== 's') return unescapeControls(stored);
  if (!(Number(stored) in strings)) throw damaged();
  return strings[Number(stored)];
}

/** A row or column of no size is as hidden as one that says so. */
function isHidden(hidden: string | undefined, size: string | undefined): boolean {
  return isSet(hidden) || (size !== undefined && parseFloat(size) === 0);
}

class SheetVisitor implements XmlVisitor {
  readonly skips = [PHONETIC_RUN, EXTENSION_CHOICE];
  readonly #shared: Shared;
  readonly #sheet: SheetBuilder;
  readonly #groupFormulas = new Map<string, Formula>();
  #row: RowHeading = { number: 0 };
  #column = -1;
  #cell: OpenCell | undefined;

  constructor(shared: Shared, sheet: SheetBuilder) {
    this.#shared = shared;
    this.#sheet = sheet;
  }

  thin(piece: string): string {
    return piece.replace(BLANK_CELL, '').replace(BLANK_ROW, '');
  }

  open({ name, attributes }: Tag): void {
    if (name === 'c') {
      this.#column = attributes.r === undefined ? this.#column + 1 : columnOf(attributes.r);
      this.#cell = { attributes };
    } else if (name === 'f' && this.#cell && attributes.t === 'shared') {
      this.#cell.group = attributes.si;
    } else if (name === 'row') {
      this.#openRow(attributes);
    } else if (name === 'col' && isHidden(attributes.hidden, attributes.width)) {
      this.#sheet.hideColumns(Number(attributes.min) - 1, Number(attributes.max) - 1);
    } else if (name === 'mergeCell') {
      const area = parseArea(attributes.ref ?? '');
      if (area) this.#sheet.merge(area);
    }
  }

  close(name: string, text: string): void {
    const cell = this.#cell;
    if (!cell) return;
    if (name === 'v' || name === 't') cell.stored = (cell.stored ?? '') + text;
    else if (name === 'f') cell.formula = this.#formulaOf(text, cell.group);
    else if (name === 'c') this.#closeCell(cell);
  }

  isDone(): boolean {
    return this.#sheet.fault !== undefined;
  }

  #openRow({ r, hidden, ht, outlineLevel }: Tag['attributes']): void {
    const number = countIn(r, this.#row.number + 1);
    if (number <= this.#row.number) throw damaged();
    this.#row = { number, hidden: isHidden(hidden, ht), outline: parseInt(outlineLevel ?? '0') };
    this.#column = -1;
  }

  /** Only the first cell of a group has the text. */
  #formulaOf(text: string, group: string | undefined): Formula {
    // Some libraries leave the `=` in.
    const written = text.replace(/^=/, '');
    if (group === undefined) return formulaOf(written);
    if (written === '') return this.#groupFormulas.get(group) ?? formulaOf('');
    this.#groupFormulas.set(group, sharedFormulaOf(written, { row: this.#row.number, column: this.#column }));
    return formulaOf(written);
  }

  #closeCell(cell: OpenCell): void {
    const { strings, styles } = this.#shared;
    if (this.#row.number === 0) throw damaged();
    const style = styles.at(Number(cell.attributes.s ?? 0)) ?? PLAIN;
    this.#sheet.put(this.#row, this.#column, { value: valueOf(cell, strings), style, formula: cell.formula });
    this.#cell = undefined;
  }
}

export function readSheet(xml: Xml, shared: Shared, sheet: SheetBuilder): Promise<void> {
  return visitXml(xml, new SheetVisitor(shared, sheet));
}
