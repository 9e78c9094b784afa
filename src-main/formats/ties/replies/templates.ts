/** Fills the templates of `known-exports.ts` from the rows of one table. `{#2}` stands for the column of that index. */
import { isMarker } from '../../basics/cells';
import { cellAt, type Row, type Table } from '../../records/rows';
import { KNOWN_EXPORTS, type KnownExport, type Templates } from './known-exports';

/** Undefined where no template fits. */
export type Filler = (row: Row) => string | undefined;

const PIECE = /\{([^=}]+)(?:=([^}]*))?\}|[^{]+/g;
/** For a field that the table lacks. Its cells are empty. */
const NO_COLUMN = Infinity;

export class TemplateReader {
  /** All that its fillers look at. */
  readonly columns = new Set<number>();

  constructor(
    private readonly names: readonly string[],
    private readonly table?: Table,
  ) {}

  /** For the ids of messages, `NULL` is as good as an empty cell, and `12.0` is 12. */
  fillerOf(templates: Templates = [], areKeys = false): Filler {
    const choices = templates.map((template) =>
      Array.from(template.matchAll(PIECE), (match): Filler => {
        const [text, field, pattern] = match as (string | undefined)[];
        if (field === undefined) return () => text;
        if (field.endsWith('?'))
          return () => (this.indexOf(field.slice(0, -1)) < 0 ? undefined : '');
        const column = this.columnOf(field);
        const whole = pattern === undefined ? undefined : new RegExp(`^(${pattern})(\\.0)?$`, 'i');
        return (row) => {
          let cell = cellAt(row, column);
          if (areKeys && cell !== '')
            cell = isMarker(cell) ? '' : cell.endsWith('.0') ? cell.slice(0, -2) : cell;
          return whole ? (whole.test(cell) ? '' : undefined) : cell || undefined;
        };
      }),
    );
    return (row) => {
      for (const pieces of choices) {
        let text: string | undefined = '';
        for (let at = 0; at < pieces.length && text !== undefined; at++) {
          const piece = pieces[at](row);
          text = piece === undefined ? undefined : text + piece;
        }
        if (text !== undefined) return text;
      }
      return undefined;
    };
  }

  /** For each template that this table can fill: the column of its last cell. */
  columnsIn(templates: Templates = []): number[] {
    const fields = templates.flatMap((template) => /.*\{([^=}]+)\}/.exec(template)?.[1] ?? []);
    return fields.map((field) => this.indexOf(field)).filter((column) => column >= 0);
  }

  /** Whatever its letter case, and whether a dot or a dash joins its words. */
  indexOf(field: string): number {
    const folded = (name: string): string => name.toLowerCase().replace(/[ ._-]/g, '');
    return field[0] === '#'
      ? Number(field.slice(1))
      : this.names.map(folded).indexOf(folded(field));
  }

  private columnOf(field: string): number {
    const column = this.indexOf(field) >= 0 ? this.indexOf(field) : this.table?.columnFor?.(field);
    if (column !== undefined) this.columns.add(column);
    return column ?? NO_COLUMN;
  }
}

export function knownExportOf(
  names: readonly string[],
  sample: readonly Row[],
): KnownExport | undefined {
  return KNOWN_EXPORTS.find(({ shows }) => {
    const fill = new TemplateReader(names).fillerOf(shows);
    return sample.some((row) => fill(row) !== undefined);
  });
}
