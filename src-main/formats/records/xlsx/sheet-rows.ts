import type { TextStore } from '../../basics/text-store';
import { overLimit } from '../../basics/limits';
import type { ByteStream } from '../../bytes/byte-stream';
import { xmlSteps, type XmlElement } from '../xml';
import type { Row } from '../rows';
import { numberText, type NumberStyle } from './number-styles';

/** What cells refer to elsewhere in their workbook. */
export interface CellContext {
  strings: TextStore;
  styles: NumberStyle[];
  from1904: boolean;
}

/** Cells of several rows that were merged into one. Only the first holds their value. */
export interface MergedCells {
  range: string;
  line: number;
  column: number;
}

const MOST_COLUMNS = 16_384;
const LETTER_BEFORE_A = 0x40;

/** The rows of a sheet that hold anything, in batches. A formula gives its stored result. */
export async function* sheetRows(
  xml: ByteStream,
  context: CellContext,
  onMerged?: (cells: MergedCells) => void,
): AsyncGenerator<Row[]> {
  const rows: Row[] = [];
  let row: Row = { line: 0, cells: [] };
  let column = -1;
  let stored = '';
  let hasFormula = false;

  function setCell(cell: XmlElement): void {
    const { t: type = 'n', s: style = '0' } = cell.attributes;
    let text = stored;
    // A formula whose value is an empty text has the type `str`.
    const lacksValue = hasFormula && stored === '' && type !== 'str';
    if (lacksValue) (row.formulas ??= []).push(column);
    if (lacksValue) text = '=formula';
    else if (stored === '' || type === 'e') return;
    else if (type === 's') text = context.strings.at(Number(stored));
    else if (type === 'b') text = stored === '0' ? 'FALSE' : 'TRUE';
    else if (type === 'n')
      text = numberText(stored, context.styles[Number(style)], context.from1904);
    text = unescape(text).trim();
    if (text === '') return;
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = text;
    if (type === 'n' && text.includes('.')) (row.decimals ??= []).push(column);
  }

  const steps = xmlSteps(xml, {
    open({ name, attributes: { r: place, ref: range = '' } }) {
      if (name === 'row') {
        row = { line: Number(place) || row.line + 1, cells: [] };
        column = -1;
      } else if (name === 'c') {
        column = place === undefined ? column + 1 : columnAt(place);
        if (column >= MOST_COLUMNS) throw overLimit(`Row ${row.line}`, MOST_COLUMNS, 'columns');
        [stored, hasFormula] = ['', false];
      } else if (name === 'mergeCell') {
        const [line, last] = (range.match(/\d+/g) ?? []).map(Number);
        if (last > line) onMerged?.({ range, line, column: columnAt(range.split(':')[0]) });
      }
    },
    close(element) {
      if (element.name === 'v' || isCellText(element)) stored += element.text;
      else if (element.name === 'f') hasFormula = true;
      else if (element.name === 'c') setCell(element);
      else if (element.name === 'row' && row.cells.length > 0) rows.push(row);
    },
  });
  while (!(await steps.next()).done) yield rows.splice(0);
}

/** Japanese text carries its pronunciation along, which is no part of it. */
export function isCellText({ name, parent }: XmlElement): boolean {
  return name === 't' && parent?.name !== 'rPh';
}

/** Characters that XML cannot hold are written as `_x000D_`. */
function unescape(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

/** `C7` is in column 2. */
function columnAt(place: string): number {
  let number = 0;
  for (const letter of place.toUpperCase().replace(/[^A-Z]/g, '')) {
    number = 26 * number + letter.charCodeAt(0) - LETTER_BEFORE_A;
  }
  return Math.max(0, number - 1);
}
