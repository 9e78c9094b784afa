/** Accounts for each row of an edge table: it is an edge, is skipped for a reason, or is refused. */
import { countOf } from '../../../../src-shared/amounts';
import type { InputError } from '../../../../src-shared/errors';
import { isSelective } from '../../../../src-shared/recipe';
import type { NetworkBuilder } from '../../graph/network-builder';
import { errorAt, quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import type { RowChoice } from '../recipe/row-choice';
import { allDistinct, commonest, isNumber, shareOf } from '../../basics/cells';
import type { ColumnPair } from '../../table/column-names';
import type { Weights } from './edge-details';
import { mostCellsUnder, type Layout } from '../../table/header';
import { IdCells } from '../../table/id-cells';
import { BLANKS, cellAt, columnOf, forEachRow, rowText, widest, widthOf } from '../../records/rows';
import type { Row, Shortcut, Table } from '../../records/rows';
import type { EdgeDialect } from './edge-dialects';
import { numericEdges } from './numeric-edges';
import { plainEdges } from './plain-edges';

/** The weights that mean no tie, by the option that makes ties of them. */
const NO_TIE = {
  keepZeroWeights: { weight: 'weight of 0', flag: '--keep-zero-weights' },
  keepNegative: { weight: 'negative weight', flag: '--keep-negative' },
};
type KeepOption = keyof typeof NO_TIE;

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
  private readonly rowsWithoutTie = new Map<KeepOption, number>();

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

  /** A fast path, for the lines that need no further thought. */
  shortcut(): Shortcut | undefined {
    const { builder, cells, mostCells, idsAreNumbers } = this;
    const { table, layout, ends, dialect, weights, choice } = this.edges;
    const { delimiter } = table;
    if (delimiter?.length !== 1 || !/[ !#-/:-@[\]^`{-~\t]/.test(delimiter)) return undefined;
    if (cells.splits || Object.keys(dialect).length > 0) return undefined;
    const startsWithNumbers = idsAreNumbers && !table.quoted && ends[0] === 0 && ends[1] === 1;
    const hasRules = choice !== undefined || [...cells.markers].some(isNumber);
    if (startsWithNumbers && !hasRules && (!weights || weights.column === 2))
      return numericEdges(builder, delimiter, mostCells, weights !== undefined);

    const width = commonest(layout.body.map((row) => row.cells.length)) ?? 0;
    if (width <= Math.max(...ends) || width > mostCells) return undefined;
    if (weights && weights.column === undefined) return undefined;
    return plainEdges(builder, {
      delimiter,
      width,
      ends,
      details: [...new Set([...(choice?.columns ?? []), weights?.column ?? width])].filter(
        (column) => column < width,
      ),
      oddIds: [...cells.markers, layout.header?.[ends[0]] ?? ''],
      idsAreNumbers,
      judge: (row) => this.judgePlain(row),
    });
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
    const { reading, stray } = this;
    this.edges.choice?.finish();
    for (const [option, rows] of this.rowsWithoutTie) {
      const { weight, flag } = NO_TIE[option];
      reading.warn(
        `A ${weight} was taken to mean no tie, in ${countOf(rows, 'row')}. To count them as ties, use ${flag}.`,
        { title: 'Count them as ties', options: { [option]: true } },
      );
    }
    if (stray) {
      reading.warn(
        `Line ${stray.line} (${quote(rowText(stray, this.edges.table))}) was read as an edge, though the ids around it are numbers. Remove it if it is none.`,
      );
    }
  }

  /** What `take` would make of a row with two plain ids. A weight of 0 or less is left to it. */
  private judgePlain(row: Row): boolean | undefined {
    const { weights, choice } = this.edges;
    if (weights && weights.of(row) <= 0) return undefined;
    if (choice && !choice.admits(row)) return false;
    if (choice?.weight !== undefined) this.reading.ledger.enterWeight(choice.weight);
    return true;
  }

  private enter(row: Row, source: string, target: string): void {
    const { edges } = this.builder;
    const { ledger } = this.reading;
    const weight = this.edges.choice?.weight;
    const first = edges.length;
    this.connect(row, source, target);
    if (!this.isSelective) return;
    ledger.enterRow(first, edges.length);
    for (let edge = first; weight !== undefined && edge < edges.length; edge++)
      ledger.enterWeight(weight);
  }

  /** A row that means no tie still shows that its members exist. */
  private connect(row: Row, source: string, target: string): void {
    const { builder, cells, reading } = this;
    const weight = this.edges.weights?.of(row) ?? 1;
    const option = weight < 0 ? 'keepNegative' : 'keepZeroWeights';
    // Weights that are added up to a strength count against it.
    const isSummed = weight < 0 && reading.options.weightColumn !== undefined;
    const isTie = !(weight <= 0) || isSummed || reading.options[option] === true;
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
      this.rowsWithoutTie.set(option, (this.rowsWithoutTie.get(option) ?? 0) + 1);
      reading.skip(row.line, `a ${NO_TIE[option].weight}`);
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
