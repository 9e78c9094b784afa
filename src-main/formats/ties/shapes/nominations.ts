/** A survey: a row for each respondent, and columns such as `Friend 1` and `Friend 2`. */
import { uniq } from 'es-toolkit';
import { Ambiguity, quote } from '../../basics/messages';
import { countsUp, overlap } from '../../basics/cells';
import { namesIds, namesRowNumber, wordsOf } from '../../table/column-names';
import { mayHoldIds, profileOf, type ColumnProfile } from '../../table/column-profile';
import { countTitles, findEdgeHeader, isHeader, layoutAt, type Layout } from '../../table/header';
import type { Table } from '../../records/rows';

export interface Nominations {
  layout: Layout;
  respondent: number;
  nominees: number[];
}

const ORDINAL = /^(\d+|[a-e]|first|second|third|fourth|fifth|best|one|two|three)$/;
const NOMINEE = /friend|nom|choice|alter|contact|advi[cs]|peer|colleague|pick|buddy|mentor|neighbo/;
/** What the two ends of an edge are called, where they are told apart by number. */
const END = /^(node|vertex|id|user|person|member|name|player|team|actor|author|gene|protein)s?\b/;
const MOST_COLUMNS = 200;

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
  return new Ambiguity(`Each row could be a member who names ${ends}, or an edge between those.`, [
    { title: `The member in ${quote(name)} names both`, options: { format: 'adjacency-list' } },
    { title: `The edges are in ${ends}`, options: { sourceColumn, targetColumn } },
  ]);
}
