/**
 * Which two columns hold the ends of the edges. Header and content are weighed here and nowhere
 * else: the header and the order of the columns suggest a pair, and any rival must make its case.
 */
import { compact, maxBy } from 'es-toolkit';
import { InputError } from '../../../../src-shared/errors';
import { listOf, type Alternative } from '../../../../src-shared/imports';
import { option } from '../../../../src-shared/options/mentions';
import { areFlags, countsUp, isNumber, overlap } from '../../basics/cells';
import { Ambiguity, quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import type { Row } from '../../records/rows';
import {
  findColumn,
  namedEnds,
  namesDetail,
  namesMember,
  namesPerson,
  namesRowNumber,
  phraseOf,
  wordsOf,
  type ColumnPair,
} from '../../table/column-names';
import {
  areOfOneKind,
  describes,
  isSpan,
  mayHoldIds,
  pairOf,
  profileOf,
  type ColumnProfile,
  type PairProfile,
} from '../../table/column-profile';
import type { Layout } from '../../table/header';
import type { NamedColumns } from '../recipe/row-choice';
import type { TieTable } from '../tie-table';
import { groupIn, refuseMemberTable, refuseNonMembers } from './not-edges';

const MOST_CANDIDATES = 24;
/** Columns that share this much of their ids draw on the same ones. */
const SHARED = 0.2;
/** How many times as much one pair must share to be plainly the better. */
const CLEAR_LEAD = 4;
/** In fewer rows, small numbers meet by chance. */
const FEWEST_ROWS_OF_NUMBERS = 6;

/** What the header says of a pair. */
const NAMED = { nothing: 0, people: 1, ends: 2 } as const;

interface Candidate extends PairProfile {
  named: (typeof NAMED)[keyof typeof NAMED];
  isDoubted: boolean;
}

type Candidates = { presumed: Candidate; others: Candidate[]; columns: ColumnProfile[] };

export function chooseEndColumns(tied: TieTable, used: NamedColumns, reading: Reading): ColumnPair {
  const { layout, names } = tied;
  const { sourceColumn, groups } = reading.options;
  const targetColumn = listOf(reading.options.targetColumn).at(0);
  const source = sourceColumn === undefined ? undefined : findColumn(names, sourceColumn);
  const target = targetColumn === undefined ? undefined : findColumn(names, targetColumn);
  if (source !== undefined && target !== undefined) {
    if (source !== target) return [source, target];
    throw new InputError('The source and the target are the same column. Choose two columns.');
  }

  if (layout.header?.length === 1)
    throw new InputError(
      `The table has one column, ${quote(names[0])}, and so no ties. Check ${option('delimiter')}.`,
    );
  const free = [...names.keys()].filter((column) => !Object.values(used).includes(column));
  if (free.length < 2) {
    throw new InputError(
      `A tie needs two columns besides ${option('timeColumn')} and ${option('weightColumn')}. Check those, or ${option('delimiter')}.`,
    );
  }
  const candidates = candidatesIn(tied, free);
  const { presumed, others } = candidates;
  const [first, second] = presumed.ends;
  if (source !== undefined) return [source, source === second ? first : second];
  if (target !== undefined) return [target === first ? second : first, target];
  // Members and their groups have no ids in common, so the content has nothing to add.
  const membership = [presumed, ...others].find((pair) => groupIn(pair) !== undefined) ?? presumed;
  if (groups && groupIn(membership) === 0) membership.ends.reverse();
  const chosen = groups ? membership : weigh(tied, candidates);
  const [from, to] = chosen.ends.map((end) => quote(names[end]));
  const isObvious = chosen.named === NAMED.ends || (!layout.header && chosen.ends[1] === 1);
  if (names.length > 2 && !(isObvious && chosen === presumed)) {
    reading.notes.add(
      `The columns ${from} and ${to} were taken as the ends of the ties. To choose others, use ${option('sourceColumn')} and ${option('targetColumn')}.`,
    );
  }
  return chosen.ends;
}

/** Only the `free` columns may be ends. */
function candidatesIn({ layout, names }: TieTable, free: number[]): Candidates {
  const { header, body } = layout;
  const profile = (index: number): ColumnProfile => columns.at(index) ?? profileOf(layout, index);
  const columns = names.slice(0, MOST_CANDIDATES).map((_, index) => profileOf(layout, index));
  const candidate = ([a, b]: ColumnPair, isNamed = false): Candidate => {
    const pair = pairOf(body, profile(a), profile(b));
    const arePeople = pair.columns.every(({ name }) => namesPerson(name)) && areOfOneKind(pair);
    const named = isNamed ? NAMED.ends : arePeople ? NAMED.people : NAMED.nothing;
    return { ...pair, named, isDoubted: isDoubtful(body, pair, isNamed) };
  };
  const isFree = (column: number): boolean => free.includes(column);
  const named = namedEnds(header ?? [])
    .filter((ends) => ends.every(isFree))
    .map((ends) => candidate(ends, true));
  const usable = columns.filter(
    (column) => isFree(column.index) && mayHoldIds(column) && !(header && namesDetail(column.name)),
  );
  const skipped = Number(header?.[0] === '' && free.length > 2);
  const unnamed = usable
    .flatMap((a, at) => usable.slice(at + 1).map((b) => candidate([a.index, b.index])))
    .filter(({ ends }) => !named.some((pair) => pair.ends.every((end) => ends.includes(end))));
  const isDated = (pair: Candidate): boolean => pair.columns.some(({ holds }) => holds === 'dates');
  const presumed =
    named.find((pair) => !isDated(pair)) ??
    byPosition(columns, unnamed, header !== null) ??
    named.at(0) ??
    candidate([free[skipped], free[skipped + 1]]);
  const others = [...named, ...unnamed].filter((pair) => pair !== presumed && !isDated(pair));
  return { presumed, others, columns };
}

/** The first two columns that can hold ids, unless they share none and two of words or people do. */
function byPosition(
  [first, second]: ColumnProfile[],
  pairs: Candidate[],
  hasHeader: boolean,
): Candidate | undefined {
  const isRowNumber =
    countsUp(first.cells) &&
    (hasHeader ? namesRowNumber(first.name) : !second.cells.some(isNumber));
  const unnumbered = isRowNumber ? pairs.filter(({ ends }) => ends[0] > 0) : pairs;
  const leading = unnumbered.at(0) ?? pairs.at(0);
  if (!leading || leading.shared > 0 || leading.columns.every(holdsNumbers)) return leading;
  const meeting = unnumbered.filter(
    ({ shared, named, columns }) =>
      shared > 0 && (named > NAMED.nothing || !columns.some(holdsNumbers)),
  );
  return maxBy(meeting, ({ shared }) => shared) ?? leading;
}

function weigh({ layout, names }: TieTable, { columns, presumed, others }: Candidates): Candidate {
  if (presumed.named !== NAMED.ends) refuseMemberTable(layout, columns, presumed);
  const rival = others
    .filter((other) => isRival(layout, other, presumed))
    .sort((a, b) => b.named - a.named || b.shared - a.shared)
    .at(0);
  const chosen = rival ? verdictOn(layout, presumed, rival) : presumed;
  const pairs = compact([rival, presumed]);
  if (!chosen) throw inDoubt('Two pairs of columns could hold the ties.', pairs, names);
  refuseNonMembers(layout, chosen, names);
  // Among many columns, the first two are the ends only if their names or their cells speak for it.
  const arePeople = chosen.columns.every(({ name }) => namesPerson(name));
  const numbersRows = chosen.columns.some((own) => own.isCounter || namesRowNumber(own.name));
  const meet = chosen.shared > (numbersRows ? SHARED : 0);
  const rivals = others.filter((other) => other !== chosen).length;
  if (layout.header && rivals > 2 && chosen.named === NAMED.nothing && !arePeople && !meet)
    throw inDoubt('Nothing shows which columns, if any, hold the ties.', [chosen], names);
  return chosen;
}

/** Numbers that may be times, flags, or a row counter on which the other end does not draw. */
function isDoubtful(body: Row[], pair: PairProfile, isNamed: boolean): boolean {
  const [a, b] = pair.columns;
  const countsAlone = (own: ColumnProfile, other: ColumnProfile): boolean =>
    own.isCounter && 2 * overlap(own.cells, other.cells) < other.distinct;
  if (/\b(from|start)\b/.test(phraseOf(a.name)) && isSpan(body, pair)) return true;
  if (pair.columns.some((column) => !mayHoldIds(column))) return true;
  if (isNamed) return a.mayBeTimes && b.mayBeTimes;
  const isOdd = (column: ColumnProfile): boolean => column.mayBeTimes || areFlags(column.cells);
  return countsAlone(a, b) || countsAlone(b, a) || isOdd(a) !== isOdd(b);
}

function isRival({ header, body }: Layout, other: Candidate, presumed: Candidate): boolean {
  const { columns, ends, named, shared, loops } = other;
  if (loops > 1 / 3 || other.isDoubted || describes(body, other, presumed)) return false;
  if (named > presumed.named || (named > NAMED.nothing && shared > 0)) return true;
  // A few states, such as a status before and after, are shared as ids are.
  const fewest = Math.min(...presumed.columns.map(({ distinct }) => distinct));
  if (2 * Math.max(...columns.map(({ distinct }) => distinct)) < fewest) return false;
  if (!columns.some(holdsNumbers)) return shared >= SHARED;
  if (header) return shared >= SHARED && columns.every(({ name }) => namesMember(name));
  if (body.length < FEWEST_ROWS_OF_NUMBERS || columns.some(({ isCounter }) => isCounter))
    return false;
  // The sample of a large file may be too short for its ends to meet.
  const isNext = ends[0] === 1 && ends[1] === 2;
  if (loops >= 0.02) return false;
  if (!presumed.isDoubted) return isNext && shared >= SHARED;
  return shared >= SHARED || (isNext && areOfOneKind(other));
}

/** Undefined where both readings remain. */
function verdictOn(layout: Layout, presumed: Candidate, rival: Candidate): Candidate | undefined {
  const { header, body } = layout;
  const meets = ({ shared }: Candidate): boolean => shared >= SHARED;
  const leads = meets(rival) && rival.shared > CLEAR_LEAD * presumed.shared;
  const areNumbers = presumed.columns.every(holdsNumbers);
  if (presumed.isDoubted) {
    const isMerelyUnusual =
      meets(presumed) && presumed.named === NAMED.ends && !isSpan(body, presumed);
    if (isMerelyUnusual) return rival.named === NAMED.nothing ? presumed : undefined;
    return meets(rival) || rival.named > NAMED.nothing ? rival : undefined;
  }
  if (rival.named > presumed.named) return meets(presumed) && !areNumbers ? undefined : rival;
  if (rival.named < presumed.named) {
    const fitsBetter =
      (leads && presumed.shared === 0) || (meets(rival) && mayBeStates(presumed, rival));
    const isCredible = rival.named === NAMED.people || !rival.columns.some(holdsNumbers);
    return fitsBetter && isCredible ? undefined : presumed;
  }
  if (presumed.named === NAMED.ends)
    return leads || (meets(rival) && competes(rival, presumed)) ? undefined : presumed;
  if (header) return leads ? rival : rival.shared < 0.75 * presumed.shared ? presumed : undefined;
  if (!areNumbers) return leads ? rival : presumed;
  const [first, second] = presumed.columns;
  const mayCountRows =
    countsUp(first.cells) && second.distinct < body.length && rival.shared >= 0.5;
  return leads || mayCountRows ? undefined : presumed;
}

/** Whether the header's ends, such as `from_stage` and `to_stage`, may only be what changed. */
function mayBeStates(presumed: Candidate, rival: Candidate): boolean {
  const { name } = presumed.columns[0];
  const [own, other] = [presumed, rival].map(({ columns }) => columns[0].distinct);
  return wordsOf(name).length > 1 && !namesMember(name) && own < other;
}

/** Whether a second named pair uses other words for the ends, where the first are not the usual. */
function competes(rival: Candidate, presumed: Candidate): boolean {
  const [own, other] = [presumed, rival].map(({ columns }) => wordsOf(columns[0].name));
  return !own.includes('source') && overlap(own, other) === 0;
}

function holdsNumbers({ holds }: ColumnProfile): boolean {
  return holds === 'numbers';
}

function inDoubt(finding: string, pairs: Candidate[], names: string[]): Ambiguity {
  const readings = pairs.map(({ ends }): Alternative => {
    const [sourceColumn, targetColumn] = ends.map((end) => names[end]);
    const title = `The ties are in ${quote(sourceColumn)} and ${quote(targetColumn)}`;
    return { title, options: { sourceColumn, targetColumn } };
  });
  return new Ambiguity(finding, readings);
}
