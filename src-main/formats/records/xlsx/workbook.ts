/**
 * Reads xlsx (ECMA-376) as a stream of rows. Libraries for the format unpack a whole workbook into
 * memory first, which neither a size limit nor a cancel can interrupt.
 */
import { posix } from 'node:path';
import { InputError } from '../../../../src-shared/errors';
import { TextStore } from '../../basics/text-store';
import { quote, quoteAll } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { ByteStream } from '../../bytes/byte-stream';
import type { Archive } from '../../bytes/zip';
import { readXml, type XmlVisitor } from '../xml';
import { SAMPLE_ROWS, type Row, type Table } from '../rows';
import { numberStyle, type NumberStyle } from './number-styles';
import { isCellText, sheetRows, type CellContext } from './sheet-rows';

export interface Sheet {
  name: string;
  table: Table;
}

interface SheetPart {
  name: string;
  path: string;
  hidden: boolean;
}

const MOST_SAMPLE_CELLS = 200_000;
const MOST_SHEETS_TRIED = 50;

export class Workbook {
  private readonly parts: SheetPart[] = [];
  private readonly context: CellContext = { strings: new TextStore(), styles: [], from1904: false };

  private constructor(
    private readonly archive: Archive,
    private readonly reading: Reading,
  ) {}

  static async open(archive: Archive, reading: Reading): Promise<Workbook> {
    const workbook = new Workbook(archive, reading);
    const links = await workbook.readLinks();
    await workbook.readSheetList(links);
    for (const { type, path } of links.values()) {
      if (type === 'sharedStrings') await workbook.readStrings(path);
      if (type === 'styles') await workbook.readStyles(path);
    }
    reading.sheets = workbook.parts.map(({ name }) => name);
    return workbook;
  }

  /** The sheet that the user named, or else the first of those with the highest `merit`. */
  async choose(merit: (sheet: Sheet) => number): Promise<Sheet> {
    const wanted = this.reading.options.sheet;
    const visible = this.parts.filter(({ hidden }) => !hidden).slice(0, MOST_SHEETS_TRIED);
    const filled: { part: SheetPart; merit: number }[] = [];
    for (const part of wanted === undefined ? visible : [this.partNamed(wanted)]) {
      const sheet = await this.open(part);
      if (sheet.table.sample.length > 0) filled.push({ part, merit: merit(sheet) });
    }
    const best = filled.sort((a, b) => b.merit - a.merit).at(0);
    if (!best) throw new InputError(`The ${wanted === undefined ? 'workbook' : 'sheet'} is empty.`);
    if (filled.length > 1) {
      this.reading.notes.add(`Of the workbook's sheets, ${quote(best.part.name)} was read.`);
    }
    this.reading.detected.sheet = best.part.name;
    return this.open(best.part);
  }

  /** Those that have a cell, hidden or not. */
  async *filledSheets(): AsyncGenerator<Sheet> {
    for (const part of this.parts) {
      const sheet = await this.open(part);
      if (sheet.table.sample.length > 0) yield sheet;
    }
  }

  /** The first sheet whose name fits, if there is one. */
  async find(pattern: RegExp): Promise<Sheet | undefined> {
    const part = this.parts.find(({ name }) => pattern.test(name));
    return part && this.open(part);
  }

  private partNamed(wanted: string): SheetPart {
    const part =
      this.parts.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase()) ??
      this.parts.find((_, index) => String(index + 1) === wanted);
    if (part) return part;
    throw new InputError(
      `There is no sheet ${quote(wanted)}, only ${quoteAll(this.reading.sheets)}.`,
    );
  }

  private async open({ name, path }: SheetPart): Promise<Sheet> {
    const rows = (): AsyncIterable<Row[]> => sheetRows(this.text(path), this.context);
    const sample: Row[] = [];
    let cells = 0;
    let complete = true;
    for await (const batch of rows()) {
      for (const row of batch) {
        complete &&= sample.length < SAMPLE_ROWS && cells < MOST_SAMPLE_CELLS;
        if (complete) sample.push(row);
        cells += row.cells.length;
      }
      if (!complete) break;
    }
    async function* rowsFrom(line: number): AsyncGenerator<Row[]> {
      for await (const batch of rows()) yield batch.filter((row) => row.line >= line);
    }
    const table = { sample, complete, comments: [], delimiter: null, quoted: false, rowsFrom };
    return { name, table };
  }

  private async readLinks(): Promise<Map<string, { type: string; path: string }>> {
    const links = new Map<string, { type: string; path: string }>();
    await this.visit('xl/_rels/workbook.xml.rels', {
      open({ attributes: { Id = '', Type = '', Target = '' } }) {
        links.set(Id, { type: posix.basename(Type), path: posix.resolve('/xl', Target).slice(1) });
      },
    });
    return links;
  }

  private async readSheetList(links: Map<string, { type: string; path: string }>): Promise<void> {
    await this.visit('xl/workbook.xml', {
      open: ({ name, attributes }) => {
        if (name === 'workbookPr')
          this.context.from1904 = /^(1|true)$/.test(attributes.date1904 ?? '');
        if (name !== 'sheet') return;
        const linkId = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
        const link = links.get(linkId ?? '');
        if (link?.type !== 'worksheet') return;
        const hidden = /hidden/i.test(attributes.state ?? '');
        this.parts.push({ name: attributes.name ?? '', path: link.path, hidden });
      },
    });
  }

  private async readStrings(path: string): Promise<void> {
    // Some writers link to the part even when they leave it out.
    if (!this.archive.names.includes(path)) return;
    let count = 0;
    let text = '';
    await this.visit(path, {
      close: (element) => {
        if (isCellText(element)) text += element.text;
        if (element.name !== 'si') return;
        this.context.strings.set(count++, text);
        text = '';
      },
    });
  }

  private async readStyles(path: string): Promise<void> {
    if (!this.archive.names.includes(path)) return;
    const codes = new Map<string, string | undefined>();
    const styles: NumberStyle[] = this.context.styles;
    await this.visit(path, {
      open({ name, parent, attributes: { numFmtId = '0', formatCode } }) {
        if (name === 'numFmt') codes.set(numFmtId, formatCode);
        if (parent?.name === 'cellXfs')
          styles.push(numberStyle(Number(numFmtId), codes.get(numFmtId)));
      },
    });
  }

  private visit(path: string, visitor: XmlVisitor): Promise<void> {
    return readXml(this.text(path), visitor);
  }

  private text(path: string): ByteStream {
    return new ByteStream(withProgress(this.archive.read(path), this.reading));
  }
}

async function* withProgress(bytes: ByteStream, reading: Reading): AsyncGenerator<Buffer> {
  for await (const chunk of bytes) {
    await reading.progress.step();
    yield chunk;
  }
}
