import { sumBy } from 'es-toolkit';
import { roundEstimate } from '../../../src-shared/amounts';
import type { AnchorRow } from '../../../src-shared/api';
import { formatShare } from '../../../src-shared/leaving';
import { formatCost, formatGain } from '../../../src-shared/money';
import { objectiveOf } from '../../../src-shared/objective';
import { assumesLeaving, isAssuming } from '../../../src-shared/plan';
import { leadingGainAt } from '../../../src-shared/yardsticks';
import { numberColumn, type Column } from '../../components/table/columns';
import { cellColumns, STANDING_COLUMNS } from '../../components/table/member-columns';
import { formatNumber } from '../../text/format';
import { TERMS } from '../../text/terms';
import { totalsAt, type ShownList } from '../shown-list';

type AnchorColumn = Column<AnchorRow>;

export interface AnchorColumns {
  main: AnchorColumn[];
  /** The one of those that gives way in a narrow pane. The explanation has its figure too. */
  dispensable: AnchorColumn;
  /** The most wanted first; what the vertex table says of an anchor comes last. */
  further: AnchorColumn[];
}

/** Further columns leave the names at least this many pixels. */
const ROOM_FOR_NAMES = 260;
/** With less, names break within a word. */
const LEAST_FOR_NAMES = 120;

export function anchorColumns(
  { graph, run, set }: Omit<ShownList, 'size'>,
  { name, answer }: Record<'name' | 'answer', AnchorColumn>,
  cellNames: readonly string[],
): AnchorColumns {
  const { plan } = run;
  const headsAdded = ({ rank }: AnchorRow): number =>
    totalsAt(set, rank).headCount - totalsAt(set, rank - 1).headCount;
  const heads = numberColumn('Members added', 68, headsAdded, { hint: TERMS['members added'] });
  const lost = numberColumn<AnchorRow>('Gain lost', widthFor(set.gain, 52), (row) => row.gainLost, {
    hint: TERMS['gain lost'],
    format: (gain) => formatGain(gain, plan),
  });
  const cost = numberColumn<AnchorRow>('Cost', widthFor(set.cost, 50), (row) => row.cost, {
    format: (amount) => formatCost(amount, plan),
  });
  const id: AnchorColumn = { key: 'id', title: 'Id', width: 76, value: (row) => row.id };
  const chance = numberColumn<AnchorRow>('May leave', 48, (row) => row.leaveChance, {
    hint: TERMS['may leave'],
    format: formatShare,
  });
  return {
    main: [
      numberColumn('Rank', widthFor(set.size, 42), ({ rank }) => rank),
      name,
      worthColumn({ run, set }),
      ...(assumesLeaving(plan) ? [chance] : []),
      ...(run.plan.costColumn === null ? [] : [cost]),
      answer,
    ],
    dispensable: chance,
    further: [
      // Under assumptions, the plain gains are not what an anchor was chosen for.
      ...(isAssuming(plan) ? [] : objectiveOf(plan).countsHeads ? [lost] : [lost, heads]),
      ...(graph.labelColumn === null ? [] : [id]),
      ...STANDING_COLUMNS,
      ...cellColumns(graph, cellNames),
    ],
  };
}

/** The main columns, and as many further ones as a table of this width shows without scrolling. */
export function columnsWithin(
  { main, dispensable, further }: AnchorColumns,
  width: number,
): AnchorColumn[] {
  if (width < sumBy(main, (column) => column.width ?? LEAST_FOR_NAMES))
    return main.filter((column) => column !== dispensable);
  let left = width - sumBy(main, (column) => column.width ?? ROOM_FOR_NAMES);
  return [...main, ...further.filter((column) => (left -= column.width ?? 0) >= 0)];
}

/** For numbers up to `largest`. */
function widthFor(largest: number, least: number): number {
  return Math.max(least, 12 + 7.5 * formatNumber(largest).length);
}

/** What each anchor adds to the figure that the list goes by. */
export function worthColumn({ run, set }: Pick<ShownList, 'run' | 'set'>): AnchorColumn {
  const added = ({ rank }: AnchorRow): number =>
    leadingGainAt(set, rank) - leadingGainAt(set, rank - 1);
  const format = (gain: number): string => formatGain(gain, run.plan);
  const [title, least] = set.expectation ? ['Expected gain added', 76] : ['Gain added', 52];
  return numberColumn(title, widthFor(set.gain, least), (row) => roundEstimate(added(row)), {
    hint: TERMS['gain added'],
    format,
  });
}
