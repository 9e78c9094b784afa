/** Accounts for each row of an edge table: it is an edge, is skipped for a reason, or is refused. */
import { countOf } from '../../../src-shared/amounts';
import type { InputError } from '../../../src-shared/errors';
import { isSelective } from '../../../src-shared/recipe';
import type { NetworkBuilder } from '../build/network-builder';
import { errorAt, quote } from '../messages';
import type { Reading } from '../reading';
import type { RowChoice } from '../recipe/row-choice';
import { allDistinct, isNumber, shareOf } from '../tables/cells';
import type { ColumnPair } from '../tables/column-names';
import type { Weights } from '../tables/edge-details';
import { mostCellsUnder, type Layout } from '../tables/header';
import { IdCells } from '../tables/id-cells';
import { BLANKS, cellAt, columnOf, forEachRow, rowText, widest, widthOf } from '../tables/table';
import type { Row, Shortcut, Table } from '../tables/table';
import type { EdgeDialect } from './edge-dialects';
import { numericEdges } from './numeric-edges';

/** An edge table, with all that its sample has settled. */
export interface EdgeTable {
  table: Table;
  layout: Layout;
  ends: ColumnPair;
  dialect: EdgeDialect;
  weights: Weights | undefined;
  choice: RowChoice | undefined;
}

export async function readEdgeRows(
  edges: EdgeTable,
  builder: NetworkBuilder,
  reading: Reading,
): Promise<void> {
  const rows = new EdgeRows(edges, builder, reading);
  await forEachRow(edges.table, edges.layout.firstLine, (row) => rows.take(row), rows.shortcut());
  rows.finish();
}

class EdgeRows {
  private readonly mostCells: number;
  private readonly cells: IdCells;
  private readonly isSelective: boolean;
  private readonly idsAreNumbers: boolean;
  private stray: Row | undefined;
  private weightlessRows = 0;

  constructor(
    private readonly edges: EdgeTable,
    private readonly builder: NetworkBuilder,
    private readonly reading: Reading,
  ) {
    const { table, layout, ends } = edges;
    const columns = ends.map((end) => columnOf(layout.body, end));
    this.mostCells = mostCellsOf(table, layout, reading);
    this.cells = new IdCells(columns, reading);
    this.isSelective = isSelective(reading.options);
    this.idsAreNumbers = shareOf(columns.flat(), isNumber) >= 0.8;
  }

  /** The fast path, where a line that starts with two numbers needs no further thought. */
  shortcut(): Shortcut | undefined {
    const { table, ends, dialect, weights, choice } = this.edges;
    const { missing = [], split } = this.reading.options;
    const hasRules = choice !== undefined || missing.some(isNumber) || split !== undefined;
    const isPlain = ends[0] === 0 && ends[1] === 1 && Object.keys(dialect).length === 0;
    if (!isPlain || hasRules || (weights && weights.column !== 2)) return undefined;
    if (table.delimiter?.length !== 1 || !/[ -/:-~\t]/.test(table.delimiter)) return undefined;
    return numericEdges(this.builder, table.delimiter, this.mostCells, weights !== undefined);
  }

  take(row: Row): void {
    const { layout, ends, dialect, choice } = this.edges;
    this.checkWidth(row);
    if (dialect.takeVertex?.(row, this.builder)) return;
    const [source, target] = dialect.endsOf?.(row) ?? [cellAt(row, ends[0]), cellAt(row, ends[1])];
    const isHeader = source === layout.header?.[ends[0]] && target === layout.header[ends[1]];
    const reason = dialect.reasonToSkip?.(row) ?? (isHeader ? 'the header again' : undefined);
    if (reason !== undefined) this.reading.skip(row.line, reason);
    else if (source === '') this.reading.skip(row.line, 'no source');
    else if (target === '') this.reading.skip(row.line, 'no target');
    else if (!choice || choice.admits(row)) this.enter(row, source, target);
  }

  finish(): void {
    const { reading, weightlessRows, stray } = this;
    this.edges.choice?.finish();
    if (weightlessRows > 0) {
      reading.warn(
        `A weight of 0 was taken to mean no tie, in ${countOf(weightlessRows, 'row')}. To count them as ties, use --keep-zero-weights.`,
        { title: 'Count them as ties', options: { keepZeroWeights: true } },
      );
    }
    if (stray) {
      reading.warn(
        `Line ${stray.line} (${quote(rowText(stray, this.edges.table))}) was read as an edge, though the ids around it are numbers. Remove it if it is none.`,
      );
    }
  }

  private enter(row: Row, source: string, target: string): void {
    const weight = this.edges.choice?.weightOf(row);
    if (Number.isNaN(weight)) return this.reading.skip(row.line, 'no weight');
    const { edges } = this.builder;
    const first = edges.length;
    this.connect(row, source, target);
    if (this.isSelective) this.reading.ledger.enterEdges(first, edges.length, weight);
  }

  /** A row that means no tie still shows that its members exist. */
  private connect(row: Row, source: string, target: string): void {
    const { builder, cells, reading } = this;
    const weight = this.edges.weights?.of(row) ?? 1;
    if (weight < 0) reading.hasNegativeWeights = reading.options.weightColumn === undefined;
    const isTie = weight !== 0 || reading.options.keepZeroWeights === true;
    if (isTie && !cells.splits && !cells.isMarker(source) && !cells.isMarker(target)) {
      if (this.idsAreNumbers && !/\d/.test(source)) this.stray ??= row;
      builder.addEdge(source, target);
      return;
    }
    // One who is named twice in a cell, as in To and Cc, is still in one row.
    const [sources, targets] = [source, target].map((cell) =>
      [...new Set(cells.idsIn(cell))].map((id) => builder.addVertex(id)),
    );
    if (sources.length === 0) {
      reading.skip(row.line, `no source: ${source}`);
    } else if (targets.length === 0) {
      reading.skip(row.line, `no target: ${target}`);
    } else if (isTie) {
      for (const a of sources) for (const b of targets) builder.connect(a, b);
    } else {
      this.weightlessRows++;
      reading.skip(row.line, 'a weight of 0');
    }
  }

  private checkWidth(row: Row): void {
    const { table, layout, ends } = this.edges;
    if (table.delimiter !== null && row.cells.length <= Math.max(ends[0], ends[1])) {
      throw tooFewCells(row, table, layout);
    }
    if (row.cells.length > this.mostCells && widthOf(row) > this.mostCells) {
      throw tooManyCells(row, table, layout, this.mostCells);
    }
  }
}

/**
 * A row that is longer than the rest may have been split inside a name, or be a list of neighbors.
 * Where the user has settled the format, the cells that follow an edge are of no interest.
 */
function mostCellsOf(table: Table, layout: Layout, reading: Reading): number {
  if (table.delimiter === null || reading.options.format === 'edgelist') return Infinity;
  if (layout.header) return mostCellsUnder(layout);
  const width = widest(layout.body);
  return width > 2 || reading.options.format ? Infinity : 2;
}

/** Only then can the rows be adjacency lists, and that format is worth naming. */
function hasOneRowEach({ header, body }: Layout): boolean {
  return !header && allDistinct(columnOf(body, 0));
}

function tooFewCells(row: Row, table: Table, layout: Layout): InputError {
  let cure = 'Mend or remove the line.';
  if (widest(layout.body) < 2) {
    cure = 'Each line holds one cell, as in a list of members. If they are edges, set --delimiter.';
  } else if (hasOneRowEach(layout)) {
    cure = 'Mend the line; or use --format adjacency-list if a vertex may stand alone.';
  }
  return errorAt(row.line, `${quote(rowText(row, table))} lacks one end of an edge. ${cure}`);
}

function tooManyCells(row: Row, table: Table, layout: Layout, expected: number): InputError {
  const separator = table.delimiter === BLANKS ? 'a space' : 'the delimiter';
  const cures = [`Put quotes around names that hold ${separator}`];
  const isDetail = (cell: string): boolean => isNumber(cell) || cell.startsWith('{');
  // Further words may be the rest of a name, which either format would cut off.
  if (isDetail(row.cells[expected])) {
    cures.push('use --format edgelist to ignore the extra cells');
    if (hasOneRowEach(layout)) cures.push('--format adjacency-list if they are neighbors');
  }
  return errorAt(
    row.line,
    `${quote(rowText(row, table))} has ${widthOf(row)} cells where ${expected} are expected. ${cures.join('; or ')}.`,
  );
}
