/**
 * Reads xlsx (ECMA-376) as a stream of rows. No library keeps ids exact within Holdfast's limits:
 * read-excel-file and SheetJS unpack a whole workbook into memory, which neither a limit nor a cancel
 * can interrupt, and ExcelJS's streaming reader turns each number into a double, which rounds long ids.
 */
import { posix } from 'node:path';
import { uniq } from 'es-toolkit';
import { InputError } from '../../../../src-shared/errors';
import { errorAt, quote, quoteAll } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { TextStore } from '../../basics/text-store';
import { ByteStream } from '../../bytes/byte-stream';
import type { ZippedFile } from '../../bytes/zip';
import { SAMPLE_ROWS, type Needs, type Row, type Sheet, type Table } from '../rows';
import { readXml, type XmlVisitor } from '../xml';
import { numberStyle } from './number-styles';
import { isCellText, sheetRows, type CellContext, type MergedCells } from './sheet-rows';

interface Link {
  id: string;
  type: string;
  path: string;
}

const MOST_SAMPLE_CELLS = 200_000;

export class Workbook {
  private readonly sheets: { name: string; path: string; hidden: boolean }[] = [];
  private readonly context: CellContext = { strings: new TextStore(), styles: [], from1904: false };

  private constructor(
    private readonly files: ZippedFile[],
    private readonly reading: Reading,
  ) {}

  static async open(files: ZippedFile[], reading: Reading): Promise<Workbook> {
    const workbook = new Workbook(files, reading);
    const main = (await workbook.linksOf('')).find(({ type }) => type === 'officeDocument');
    const path = main?.path ?? 'xl/workbook.xml';
    if (!path.toLowerCase().endsWith('.xml'))
      throw new InputError('Save this workbook as xlsx or CSV.');
    const links = await workbook.linksOf(path);
    await workbook.readSheetList(path, links);
    for (const link of links) {
      if (link.type === 'sharedStrings') await workbook.readStrings(link.path);
      if (link.type === 'styles') await workbook.readStyles(link.path);
    }
    reading.sheets = workbook.sheets.map(({ name }) => name);
    return workbook;
  }

  /** Those that have a cell: of the sheets that are named, or else of all the visible ones. */
  async filledSheets(wanted: readonly string[]): Promise<Sheet[]> {
    const named = uniq(wanted.map((name) => this.sheetNamed(name)));
    const visible = this.sheets.filter(({ hidden }) => !hidden);
    const filled: Sheet[] = [];
    for (const { name, path } of named.length > 0 ? named : visible) {
      const table = await this.tableAt(path);
      if (table.sample.length > 0) filled.push({ name, table });
    }
    return filled;
  }

  private sheetNamed(wanted: string): Workbook['sheets'][number] {
    const sheet =
      this.sheets.find(({ name }) => name === wanted) ??
      this.sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase()) ??
      this.sheets.find((_, index) => String(index + 1) === wanted);
    if (sheet) return sheet;
    throw new InputError(
      `There is no sheet ${quote(wanted)}, only ${quoteAll(this.reading.sheets)}.`,
    );
  }

  private async tableAt(path: string): Promise<Table> {
    const sample: Row[] = [];
    let [cells, complete] = [0, true];
    for await (const batch of sheetRows(this.text(path), this.context)) {
      for (const row of batch) {
        complete &&= sample.length < SAMPLE_ROWS && cells < MOST_SAMPLE_CELLS;
        if (complete) sample.push(row);
        cells += row.cells.length;
      }
      if (!complete) break;
    }
    const rowsFrom = this.rowsOf.bind(this, path);
    return { sample, complete, comments: [], delimiter: null, quoted: false, rowsFrom };
  }

  /** Refuses the cells that show a value and hold none, if they are needed. */
  private async *rowsOf(
    path: string,
    firstLine: number,
    { columns }: Needs = {},
  ): AsyncGenerator<Row[]> {
    const isNeeded = (column: number): boolean => columns?.includes(column) ?? true;
    const onMerged = ({ range, line, column }: MergedCells): void => {
      if (line >= firstLine && isNeeded(column))
        throw errorAt(
          line,
          `the cells ${range} are merged, so only the first has a value. Unmerge them, and fill each.`,
        );
    };
    for await (const batch of sheetRows(this.text(path), this.context, onMerged)) {
      const rows = batch.filter(({ line }) => line >= firstLine);
      const unsaved = rows.find(({ formulas }) => formulas?.some(isNeeded));
      if (unsaved)
        throw errorAt(
          unsaved.line,
          'a formula was saved without its value. Open the workbook in a spreadsheet, and save it again.',
        );
      yield rows;
    }
  }

  /** What a part refers to. The empty path stands for the whole file. */
  private async linksOf(part: string): Promise<Link[]> {
    const folder = posix.dirname(`/${part}`);
    const links: Link[] = [];
    await this.visit(posix.join(folder, '_rels', `${posix.basename(part)}.rels`).slice(1), {
      open({ attributes: { Id: id = '', Type = '', Target = '' } }) {
        const path = posix.resolve(folder, Target).slice(1);
        links.push({ id, type: posix.basename(Type), path });
      },
    });
    return links;
  }

  private readSheetList(path: string, links: Link[]): Promise<void> {
    return readXml(this.text(path), {
      open: ({ name, parent, attributes }) => {
        if (!parent && name !== 'workbook')
          throw new InputError('This is an Office file, but no workbook.');
        if (name === 'workbookPr')
          this.context.from1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
        const linkId = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
        const link = links.find(({ id, type }) => id === linkId && type === 'worksheet');
        const hidden = /hidden/i.test(attributes.state ?? '');
        if (name === 'sheet' && link)
          this.sheets.push({ name: attributes.name ?? '', path: link.path, hidden });
      },
    });
  }

  private readStrings(path: string): Promise<void> {
    let [count, text] = [0, ''];
    return this.visit(path, {
      close: (element) => {
        if (isCellText(element)) text += element.text;
        if (element.name !== 'si') return;
        this.context.strings.set(count++, text);
        text = '';
      },
    });
  }

  private readStyles(path: string): Promise<void> {
    const codes = new Map<string, string | undefined>();
    return this.visit(path, {
      open: ({ name, parent, attributes: { numFmtId = '0', formatCode } }) => {
        if (name === 'numFmt') codes.set(numFmtId, formatCode);
        if (parent?.name === 'cellXfs')
          this.context.styles.push(numberStyle(numFmtId, codes.get(numFmtId)));
      },
    });
  }

  /** Some writers link to a part even when they leave it out. */
  private async visit(path: string, visitor: XmlVisitor): Promise<void> {
    if (this.fileAt(path)) await readXml(this.text(path), visitor);
  }

  private text(path: string): ByteStream {
    const file = this.fileAt(path);
    if (file) return new ByteStream(file.read(this.reading));
    throw new InputError(`The workbook is damaged: ${quote(path)} is missing.`);
  }

  private fileAt(path: string): ZippedFile | undefined {
    return this.files.find(({ name }) => name.toLowerCase() === path.toLowerCase());
  }
}
