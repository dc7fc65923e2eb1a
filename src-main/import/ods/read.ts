import { WorkbookBuilder, type Contents } from '../../../src-core/sheet/cells/workbook-builder.ts';
import { damaged, locked, notWorkbook, otherFormat } from '../containers/refusals.ts';
import { isSet, visitXml, xmlOfText, type Tag, type Xml, type XmlVisitor } from '../containers/xml.ts';
import type { Archive } from '../containers/zip.ts';
import { Styles } from './styles.ts';
import { TableVisitor } from './table.ts';

const SPREADSHEET_PROGRAM = /^(LibreOffice|OpenOffice|MicrosoftOffice|Collabora|gnumeric)/i;

/** Reads the parts of an OpenDocument spreadsheet in turn, or the one file that holds them all. */
class DocumentVisitor implements XmlVisitor {
  // Comments, drawings, earlier versions of cells, and copies of other files' cells.
  readonly skips = ['annotation', 'frame', 'shapes', 'custom-shape', 'tracked-changes', 'dde-links'];
  readonly #workbook = new WorkbookBuilder();
  readonly #styles = new Styles();
  #section: 'head' | 'body' | 'spreadsheet' = 'head';
  #table: TableVisitor | undefined;

  open(tag: Tag, text: string): void {
    if (tag.name === 'table' && this.#section === 'spreadsheet') this.#openTable(tag.attributes);
    else if (this.#table) this.#table.open(tag, text);
    else if (this.#section === 'body') {
      if (tag.name === 'text') throw otherFormat('document');
      if (tag.name === 'spreadsheet') this.#section = 'spreadsheet';
    } else if (tag.name === 'body') this.#section = 'body';
    else if (this.#section === 'head') this.#styles.open(tag);
    else if (tag.name === 'calculation-settings') {
      this.#workbook.calculation.roundsAsShown = isSet(tag.attributes['table:precision-as-shown']);
    }
  }

  close(name: string, text: string): void {
    if (name === 'table') this.#table = undefined;
    else if (this.#table) this.#table.close(name, text);
    else if (name === 'generator')
      this.#workbook.calculation.isBySpreadsheet = SPREADSHEET_PROGRAM.test(text);
    else this.#styles.close(name, text);
  }

  finish(): Contents {
    if (this.#section !== 'spreadsheet') throw notWorkbook();
    return this.#workbook.finish();
  }

  #openTable({ 'table:name': name, 'table:style-name': style }: Tag['attributes']): void {
    // Attributes are looked up by their customary prefixes. Under others, even the name would be missing.
    if (this.#table || name === undefined) throw damaged();
    const sheet = this.#workbook.addSheet(name, this.#styles.hidesTable(style));
    this.#table = new TableVisitor(sheet, this.#styles);
  }
}

async function readDocument(parts: readonly Xml[]): Promise<Contents> {
  const visitor = new DocumentVisitor();
  for (const part of parts) await visitXml(part, visitor);
  return visitor.finish();
}

export function readFlatOds(document: string): Promise<Contents> {
  return readDocument([xmlOfText(document)]);
}

export async function readOds(archive: Archive): Promise<Contents> {
  const take = (...paths: string[]): Xml[] =>
    paths.filter((path) => archive.has(path)).map((path) => archive.take(path));
  for (const manifest of take('META-INF/manifest.xml')) {
    await visitXml(manifest, {
      open({ name }) {
        if (name === 'encryption-data') throw locked();
      },
    });
  }
  return readDocument(take('meta.xml', 'styles.xml', 'content.xml'));
}
