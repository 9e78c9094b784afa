import type { AnchorRow } from '../../../src-shared/api/insights';
import type { Expectation } from '../../../src-shared/solution';
import type { Column } from '../../components/table/columns';
import { formatEstimate } from '../../text/format';
import { cellColumns, identityColumns, numberColumn, STANDING_COLUMNS } from '../member-columns';
import { totalsAt, type ShownList } from '../shown-list';

/** What the anchor is and does comes first; what the vertex table says of it comes last. */
export function anchorColumns(
  { graph, run, set }: Omit<ShownList, 'size'>,
  answer: Column<AnchorRow>,
  cellNames: readonly string[],
): Column<AnchorRow>[] {
  const headsAdded = ({ rank }: AnchorRow): number =>
    totalsAt(set, rank).headCount - totalsAt(set, rank - 1).headCount;
  const cost = numberColumn<AnchorRow>('Cost', 76, (row) => row.cost);
  const heads = numberColumn(
    'Heads added',
    104,
    headsAdded,
    'Gain added, with each member counted as one.',
  );
  return [
    numberColumn('Rank', 56, ({ rank }) => rank),
    ...identityColumns(graph),
    ...(set.expectation ? [expectedColumn(set.expectation)] : []),
    numberColumn(
      'Gain added',
      92,
      ({ gainAdded }) => gainAdded,
      'What this anchor adds to those above it in the list.',
    ),
    numberColumn(
      'Gain lost',
      80,
      ({ gainLost }) => gainLost,
      'What the list loses if this anchor alone is dropped.',
    ),
    answer,
    ...(run.valueColumn === null ? [] : [heads]),
    ...(run.costColumn === null ? [] : [cost]),
    ...STANDING_COLUMNS,
    ...cellColumns(graph, cellNames),
  ];
}

function expectedColumn({ expectedCurve }: Expectation): Column<AnchorRow> {
  const added = ({ rank }: AnchorRow): number =>
    expectedCurve[rank - 1] - (expectedCurve[rank - 2] ?? 0);
  const hint = 'What asking this anchor adds to the expected gain of those above it in the list.';
  return {
    ...numberColumn('Expected', 84, added, hint),
    cell: (row) => formatEstimate(added(row)),
  };
}
