import { isNumber } from '../../formats/basics/cells';
import { namesIds } from '../../formats/table/column-names';
import { isRuleOrRowCount } from '../../formats/table/footers';
import { MOST_TITLE_ROWS } from '../../formats/table/header';
import { idInCell, type IsVertex } from '../../formats/table/id-column';
import { SAMPLE_ROWS } from '../../formats/records/rows';

export interface IdList {
  ids: string[];
  /** One for each id, where a table has a column of them. */
  labels?: string[];
  /** Holdfast wrote the list, so its entries are ids whatever else they fit. */
  areIds?: boolean;
  /** What stood above the ids, and was taken for a title or a header. */
  headings: string[];
}

/** A text taken as one id a line. */
export interface Lines {
  /** Comments are left out, and a blank line is an empty id. */
  ids: string[];
  /** How many of the first lines were tried, and how many of those are vertices. */
  judged: number;
  matches: number;
}

const COMMENT = /^([#%]+(\s|$)|\/\/|```|"?sep=.)/i;

export function linesOf(text: string, isVertex: IsVertex): Lines {
  const ids = text
    .replace(/\n{3,}/g, '\n\n')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => !(COMMENT.test(line) || isRuleOrRowCount(line)) || isVertex(line))
    .map((line) => idInLine(line, isVertex));
  const sample = ids.filter((id) => id !== '').slice(0, SAMPLE_ROWS);
  return { ids, judged: sample.length, matches: sample.filter(isVertex).length };
}

/** Without a title or header. Any other line that is no vertex stays, to be reported. */
export function idsInLines({ ids }: Lines, isVertex: IsVertex): IdList {
  const firstId = ids.slice(0, MOST_TITLE_ROWS).findIndex(isVertex);
  const top = ids.slice(0, firstId < 0 ? MOST_TITLE_ROWS : firstId);
  const spacesAreOdd = firstId >= 0 && !ids.slice(firstId).some((id) => id.includes(' '));
  const isTitle = (line: string, index: number): boolean =>
    namesIds(line) ||
    (firstId >= 0 && line.startsWith('#')) ||
    (line.includes(' ') &&
      !line.split(' ').every(isNumber) &&
      (spacesAreOdd || (firstId >= 0 && ids[index + 1] === '')));
  const header = top.findLastIndex(namesIds);
  const isHeading = (line: string, index: number): boolean =>
    index <= header || (index < top.length && isTitle(line, index));
  return {
    ids: ids.filter((line, index) => line !== '' && !isHeading(line, index)),
    headings: top.filter((line, index) => line !== '' && isHeading(line, index)),
  };
}

/** Takes off what a one-column CSV file, a bullet or a remark adds to an id. */
function idInLine(line: string, isVertex: IsVertex): string {
  if (!/^["'=,;*•-]|[,;#]|\.0$|[^ -~]/.test(line) || isVertex(line)) return line;
  const cell = withoutSeparators(line);
  const unquoted = /^".*"$/s.test(cell) ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell;
  const bare = unquoted
    .replace(/^[*•-] +|^'(?=.*'$)|(?<=^'.*)'$/g, '')
    .split(' #')[0]
    .trim();
  return !isVertex(unquoted) && isVertex(bare) ? bare : idInCell(unquoted, isVertex);
}

function withoutSeparators(line: string): string {
  const isFilled = (character: string): boolean => !/[,;\s]/.test(character);
  const characters = line.split('');
  return line.slice(
    Math.max(0, characters.findIndex(isFilled)),
    characters.findLastIndex(isFilled) + 1,
  );
}
