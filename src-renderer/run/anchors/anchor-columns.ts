import { sumBy } from 'es-toolkit';
import type { AnchorRow } from '../../../src-shared/api';
import { formatShare } from '../../../src-shared/leaving';
import { objectiveOf } from '../../../src-shared/objective';
import { assumesLeaving } from '../../../src-shared/plan';
import type { Expectation } from '../../../src-shared/solution';
import { numberColumn, type Column } from '../../components/table/columns';
import { cellColumns, STANDING_COLUMNS } from '../../components/table/member-columns';
import { formatEstimate, formatNumber } from '../../text/format';
import { TERMS } from '../../text/terms';
import { totalsAt, type ShownList } from '../shown-list';

type AnchorColumn = Column<AnchorRow>;

export interface AnchorColumns {
  /** They fit the narrowest pane. */
  main: AnchorColumn[];
  /** The most wanted first; what the vertex table says of an anchor comes last. */
  further: AnchorColumn[];
}

/** Further columns leave the names at least this many pixels. */
const ROOM_FOR_NAMES = 260;

export function anchorColumns(
  { graph, run, set }: Omit<ShownList, 'size'>,
  { name, answer }: Record<'name' | 'answer', AnchorColumn>,
  cellNames: readonly string[],
): AnchorColumns {
  const headsAdded = ({ rank }: AnchorRow): number =>
    totalsAt(set, rank).headCount - totalsAt(set, rank - 1).headCount;
  const heads = numberColumn('Heads added', 60, headsAdded, { hint: TERMS['heads added'] });
  const gainColumn = (title: string, field: 'gainAdded' | 'gainLost', hint: string): AnchorColumn =>
    numberColumn(title, widthFor(set.gain, 52), (row) => row[field], { hint });
  const added = gainColumn('Gain added', 'gainAdded', TERMS['gain added']);
  const lost = gainColumn('Gain lost', 'gainLost', TERMS['gain lost']);
  const cost = numberColumn<AnchorRow>('Cost', widthFor(set.cost, 50), (row) => row.cost);
  const id: AnchorColumn = { key: 'id', title: 'Id', width: 76, value: (row) => row.id };
  // Where members leave, the plain gains are not what an anchor was chosen for.
  const leaves = assumesLeaving(run.plan);
  const chance = numberColumn<AnchorRow>('May leave', 64, (row) => row.leaveChance, {
    hint: TERMS['may leave'],
    format: formatShare,
  });
  return {
    main: [
      numberColumn('Rank', widthFor(set.size, 42), ({ rank }) => rank),
      name,
      ...(set.expectation ? [expectedColumn(set.expectation)] : leaves ? [] : [added]),
      leaves ? chance : lost,
      ...(run.plan.costColumn === null ? [] : [cost]),
      answer,
    ],
    further: [
      ...(graph.labelColumn === null ? [] : [id]),
      ...(set.expectation && !leaves ? [added] : []),
      ...(objectiveOf(run.plan).countsHeads || leaves ? [] : [heads]),
      ...STANDING_COLUMNS,
      ...cellColumns(graph, cellNames),
    ],
  };
}

/** The main columns, and as many further ones as a table of this width shows without scrolling. */
export function columnsWithin({ main, further }: AnchorColumns, width: number): AnchorColumn[] {
  let left = width - sumBy(main, (column) => column.width ?? ROOM_FOR_NAMES);
  return [...main, ...further.filter((column) => (left -= column.width ?? 0) >= 0)];
}

/** For numbers up to `largest`. */
function widthFor(largest: number, least: number): number {
  return Math.max(least, 12 + 7.5 * formatNumber(largest).length);
}

export const EXPECTED_HINT =
  'What asking this anchor adds to the expected gain of those above it in the list.';

export function expectedGainAdded({ expectedCurve }: Expectation, { rank }: AnchorRow): number {
  return expectedCurve[rank - 1] - (expectedCurve[rank - 2] ?? 0);
}

function expectedColumn(expectation: Expectation): Column<AnchorRow> {
  return numberColumn('Expected', 70, (row) => expectedGainAdded(expectation, row), {
    hint: EXPECTED_HINT,
    format: formatEstimate,
  });
}
