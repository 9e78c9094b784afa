import { partition } from 'es-toolkit';
import type { GraphSummary, WatchList, WatchRow } from '../../src-shared/api';
import { WATCH_FIGURES } from '../../src-shared/api/members';
import { formatShare } from '../../src-shared/leaving';
import { numberColumn, type Column } from '../components/table/columns';
import { memberColumns, memberOrderOf } from '../components/table/member-columns';
import type { Sort } from '../components/table/sorting';
import { TERMS } from '../text/terms';

/** Nobody on the list is quiet, and the chance that it goes by has a column of its own. */
const NEEDLESS = ['quiet', 'leave_chance'];

export function hasChances({ activity, leaveColumn }: GraphSummary): boolean {
  return Boolean(activity?.forecast ?? leaveColumn);
}

/** Of the graph's columns, beside the label. */
export function watchedCells({ columns, labelColumn }: GraphSummary): string[] {
  return columns
    .filter(
      ({ name, ofActivity }) => name !== labelColumn && !(ofActivity && NEEDLESS.includes(name)),
    )
    .map(({ name }) => name);
}

export function watchColumns(graph: GraphSummary): Column<WatchRow>[] {
  const cells = watchedCells(graph);
  const [names, others] = partition(
    memberColumns(graph),
    ({ key }) => key === 'id' || key === 'label',
  );
  const chance = numberColumn<WatchRow>('Chance of leaving', 140, (row) => row.leaveChance, {
    key: 'leaveChance',
    format: formatShare,
    hint:
      graph.leaveColumn === null
        ? TERMS.forecast
        : `From “${graph.leaveColumn}”. Where that is blank, the forecast’s.`,
  });
  const falls = numberColumn<WatchRow>('Would fall', 100, (row) => row.fallWithout, {
    key: 'fallWithout',
    hint: TERMS['would fall'],
  });
  const stake = numberColumn<WatchRow>('At stake', 90, (row) => row.atStake, {
    key: 'atStake',
    format: (value) => value.toFixed(1),
    hint: TERMS['at stake'],
  });
  return [
    ...names,
    ...(hasChances(graph) ? [chance, falls, stake] : [falls]),
    ...others.filter(
      ({ key, title }) => key === 'degree' || key === 'coreness' || cells.includes(title),
    ),
  ];
}

export function watchOrderOf(graph: GraphSummary, sort: Sort | null): WatchList['order'] {
  const by = WATCH_FIGURES.find((figure) => figure === sort?.key);
  return by && sort ? { by, descending: sort.descending } : memberOrderOf(graph, sort);
}
