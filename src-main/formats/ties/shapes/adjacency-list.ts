import type { Reader } from '../../graph/network-builder';
import { errorAt, quote, quoteAll } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { isNumber } from '../../basics/cells';
import { countTitles, layoutAt, noteTitles } from '../../table/header';
import { IdCells } from '../id-cells';
import { findNominations, type Nominations } from './nominations';
import { namesNeighbors } from './shape';
import { cellAt, columnOf, filledCells, forEachRow, rowText } from '../../records/rows';
import type { Row, Table } from '../../records/rows';

/** Each row is a vertex followed by its neighbors, if it has any. */
export const readAdjacencyList: Reader<Table> = async (table, builder, reading) => {
  const survey = reading.options.header === false ? undefined : findNominations(table, true);
  const hasListColumn = namesNeighbors(table);
  const hasHeader = (reading.detected.header =
    reading.options.header ?? (hasListColumn || survey !== undefined));
  const ownColumn = survey?.respondent ?? 0;
  const neighborsIn = (row: Row): string[] =>
    survey?.nominees.map((column) => cellAt(row, column)) ??
    row.cells.slice(1).filter((cell) => cell !== ':');
  const firstLine = survey
    ? noteSurvey(table, survey, reading)
    : firstLineOf(table, hasHeader, reading);
  const body = table.sample.filter(({ line }) => line >= firstLine);
  const sampled = [
    columnOf(body, ownColumn),
    body.flatMap(neighborsIn).filter((cell) => cell !== ''),
  ];
  const cells = new IdCells(sampled, reading, hasListColumn);

  builder.mirroring = 'optional';
  reading.idKind = 'cells';
  await forEachRow(table, firstLine, (row) => {
    const id = cellAt(row, ownColumn);
    if (id === '') {
      reading.skip(row.line, 'no vertex in the first cell');
      return;
    }
    const vertex = builder.addVertex(id.replace(/(?<=.):$/, ''));
    for (const cell of neighborsIn(row)) {
      for (const neighbor of cells.idsIn(cell))
        builder.connect(vertex, builder.addVertex(neighbor));
    }
  });
};

/** Says which columns count, and gives the line at which the answers start. */
function noteSurvey(
  table: Table,
  { start, respondent, nominees }: Nominations,
  reading: Reading,
): number {
  const { header, firstLine } = layoutAt(table, start, true);
  const [own, ...named] = [respondent, ...nominees].map((column) => header?.[column] ?? '');
  noteTitles(table, start, reading);
  reading.notes.add(`Each member in ${quote(own)} was tied to those named in ${quoteAll(named)}.`);
  return firstLine;
}

/** Cytoscape's SIF: a vertex, a kind of interaction, and the vertices that it has it with. */
export const readSif: Reader<Table> = async (table, builder, reading) => {
  const hasHeader = (reading.detected.header = reading.options.header ?? false);
  await forEachRow(table, firstLineOf(table, hasHeader, reading), (row) => {
    const targets = row.cells.slice(2).filter((cell) => cell !== '');
    if (row.cells[0] === '' || (targets.length === 0 && filledCells(row).length > 1)) {
      throw errorAt(
        row.line,
        `${quote(rowText(row, table))} is not a vertex, an interaction and its targets, as SIF needs.`,
      );
    }
    const vertex = builder.addVertex(row.cells[0]);
    for (const target of targets) builder.connect(vertex, builder.addVertex(target));
  });
};

/** A short first row is a vertex alone, unless it is words above numbers or above an empty row. */
function firstLineOf(table: Table, hasHeader: boolean, reading: Reading): number {
  const { sample } = table;
  const titles = sample.length > 1 ? countTitles(table) : 0;
  const isProse = ({ cells }: Row): boolean => cells.length > 1 || cells[0].includes(' ');
  const isTitled =
    titles > 0 &&
    !isNumber(sample[0].cells[0]) &&
    isProse({ ...sample[0], cells: filledCells(sample[0]) }) &&
    (isNumber(sample[titles].cells[0]) || sample[titles].line > sample[titles - 1].line + 1);
  const start = isTitled ? titles : 0;
  noteTitles(table, start, reading);
  return layoutAt(table, start, hasHeader).firstLine;
}
