import { compact } from 'es-toolkit';
import type { Reader } from '../../graph/network-builder';
import { quote, quoteAll } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { isNumber } from '../../basics/cells';
import { countTitles, layoutAt, noteTitles } from '../../table/header';
import { IdCells } from '../id-cells';
import { findNominations, type Nominations } from './nominations';
import { namesNeighbors } from './shape';
import { cellAt, columnOf, filledCells, forEachRow, rowError } from '../../records/rows';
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
  const { start, firstLine } = survey?.layout ?? layoutAt(table, titlesIn(table), hasHeader);
  noteTitles(table, start, reading);
  if (survey) noteSurvey(survey, reading);
  const body = table.sample.filter(({ line }) => line >= firstLine);
  const neighbors = compact(body.flatMap(neighborsIn));
  const cells = new IdCells([columnOf(body, ownColumn), neighbors], reading, hasListColumn);

  builder.mirroring = 'optional';
  reading.idKind = 'cells';
  await forEachRow(table, firstLine, (row) => {
    const id = cellAt(row, ownColumn);
    if (id === '') return reading.skip(row.line, 'no vertex in the first cell');
    const vertex = builder.addVertex(id.replace(/(?<=.):$/, ''));
    for (const cell of neighborsIn(row)) {
      for (const neighbor of cells.idsIn(cell))
        builder.connect(vertex, builder.addVertex(neighbor));
    }
  });
};

/** Says which columns count. */
function noteSurvey({ layout, respondent, nominees }: Nominations, reading: Reading): void {
  const [own, ...named] = [respondent, ...nominees].map((column) => layout.header?.[column] ?? '');
  reading.notes.add(`Each member in ${quote(own)} was tied to those named in ${quoteAll(named)}.`);
}

/** Cytoscape's SIF: a vertex, a kind of interaction, and the vertices that it has it with. */
export const readSif: Reader<Table> = async (table, builder, reading) => {
  const hasHeader = (reading.detected.header = reading.options.header ?? false);
  const { start, firstLine } = layoutAt(table, titlesIn(table), hasHeader);
  noteTitles(table, start, reading);
  await forEachRow(table, firstLine, (row) => {
    const targets = compact(row.cells.slice(2));
    if (row.cells[0] === '' || (targets.length === 0 && filledCells(row).length > 1)) {
      throw rowError(row, table, 'is not a vertex, an interaction and its targets, as SIF needs.');
    }
    const vertex = builder.addVertex(row.cells[0]);
    for (const target of targets) builder.connect(vertex, builder.addVertex(target));
  });
};

/** A short first row is a vertex alone, unless it is words above numbers or above an empty row. */
function titlesIn(table: Table): number {
  const { sample } = table;
  const titles = countTitles(table);
  if (titles === 0 || isNumber(sample[0].cells[0])) return 0;
  const isProse = filledCells(sample[0]).join(' ').includes(' ');
  const isSetOff = sample[titles].line > sample[titles - 1].line + 1;
  return isProse && (isNumber(sample[titles].cells[0]) || isSetOff) ? titles : 0;
}
