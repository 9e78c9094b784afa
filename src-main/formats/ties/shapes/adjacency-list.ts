import { compact, uniq } from 'es-toolkit';
import type { Reader } from '../../graph/network-builder';
import { Ambiguity, quote, quoteAll } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { allDistinct, countsUp, isNumber, overlap } from '../../basics/cells';
import { namesIds, namesRowNumber, wordsOf } from '../../table/column-names';
import { mayHoldIds, profileOf, type ColumnProfile } from '../../table/column-profile';
import {
  countTitles,
  findEdgeHeader,
  isHeader,
  layoutAt,
  noteTitles,
  type Layout,
} from '../../table/header';
import { IdCells } from '../id-cells';
import { cellAt, columnOf, filledCells, forEachRow, rowError, widthOf } from '../../records/rows';
import type { Row, Table } from '../../records/rows';

/** A survey: a row for each respondent, and columns such as `Friend 1` and `Friend 2`. */
interface Nominations {
  layout: Layout;
  respondent: number;
  nominees: number[];
}

const NEIGHBORS = /^(neighbou?rs|friends|connections|contacts|adjacent|adjacency([ _]list)?)$/i;
const ORDINAL = /^(\d+|[a-e]|first|second|third|fourth|fifth|best|one|two|three)$/;
const NOMINEE = /friend|nom|choice|alter|contact|advi[cs]|peer|colleague|pick|buddy|mentor|neighbo/;
/** What the two ends of an edge are called, where they are told apart by number. */
const END = /^(node|vertex|id|user|person|member|name|player|team|actor|author|gene|protein)s?\b/;
const MOST_COLUMNS = 200;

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
    if (id === '') return reading.skip(row.line, 'no member in the first cell');
    const vertex = builder.addVertex(id.replace(/(?<=.):$/, ''));
    for (const cell of neighborsIn(row)) {
      for (const neighbor of cells.idsIn(cell))
        builder.connect(vertex, builder.addVertex(neighbor));
    }
  });
};

/** Whether the header is like `user,friends`, above lists rather than counts or single ids. */
export function namesNeighbors({ sample }: Table): boolean {
  if (sample.length < 2 || widthOf(sample[0]) !== 2) return false;
  return NEIGHBORS.test(sample[0].cells[1]) && allDistinct(columnOf(sample.slice(1), 0));
}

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
      throw rowError(row, table, 'is not a member, an interaction and its targets, as SIF needs.');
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

/** Unless the user `insists`, a row number before two such columns leaves the table in doubt. */
export function findNominations(table: Table, insists = false): Nominations | undefined {
  const named = findEdgeHeader(table);
  const start = named >= 0 ? named : countTitles(table);
  const top = table.sample.at(start);
  if (!top || top.cells.length < 3) return undefined;
  const layout = layoutAt(table, start, true);
  const names = (layout.header ?? []).slice(0, MOST_COLUMNS);
  const stems = names.map(stemOf);
  const inSeries = (stem: string, column: number): boolean =>
    stem !== '' && stems.some((other, at) => other === stem && at !== column);
  const first = stems.findIndex(inSeries);
  if (first < 1 || (named < 0 && isHeader(top, layout.body) === false)) return undefined;

  const columns = names.map((_, index) => profileOf(layout, index));
  const allSeries = uniq(stems.filter(inSeries)).map((stem) =>
    columns.filter(({ index }) => stems[index] === stem),
  );
  const respondents = columns
    .filter((column) => mayHoldIds(column) && column.distinct === layout.body.length)
    .filter(({ index }) => !inSeries(stems[index], index))
    .sort((a, b) => Number(namesIds(b.name)) - Number(namesIds(a.name)));
  for (const respondent of respondents) {
    const naming = allSeries.filter((series) => nominates(respondent, series, table));
    if (naming.length === 0) continue;
    const nominees = naming.flat().map(({ index }) => index);
    const mayNumberEdges =
      countsUp(respondent.cells) && (respondent.name === '' || namesRowNumber(respondent.name));
    const nomineeNames = nominees.map((at) => names[at]);
    if (mayNumberEdges && nominees.length === 2 && !insists)
      throw twoReadings(respondent, nomineeNames);
    return { layout, respondent: respondent.index, nominees };
  }
  return undefined;
}

/** A name without its last number, so that `Q3_1` goes with `Q3_2`; empty if it has none. */
function stemOf(name: string): string {
  const words = wordsOf(name.replace(/(?<=\d)(st|nd|rd|th)\b/, ''));
  const at = words.findLastIndex((word) => ORDINAL.test(word));
  return at < 0 ? '' : words.toSpliced(at, 1).join(' ');
}

/** Small numbers of any kind may be ids by chance, so there the header must agree. */
function nominates(respondent: ColumnProfile, series: ColumnProfile[], table: Table): boolean {
  const stem = stemOf(series[0].name);
  const cells = series.flatMap((column) => column.cells);
  const known = overlap(cells, respondent.cells) / new Set(cells).size;
  if (NOMINEE.test(stem)) return known > 0 || (!table.complete && series.length > 2);
  if (respondent.holds === 'words') return known >= (series.length > 2 ? 0.1 : 0.5);
  return known >= 0.5 && series.length > 2 && END.test(stem);
}

function twoReadings({ name }: ColumnProfile, [sourceColumn, targetColumn]: string[]): Ambiguity {
  const ends = `${quote(sourceColumn)} and ${quote(targetColumn)}`;
  return new Ambiguity(`Each row could be a member who names ${ends}, or a tie between those.`, [
    { title: `The member in ${quote(name)} names both`, options: { format: 'adjacency-list' } },
    { title: `The ties are in ${ends}`, options: { sourceColumn, targetColumn } },
  ]);
}
