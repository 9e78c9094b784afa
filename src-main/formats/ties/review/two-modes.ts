import type { NetworkBuilder } from '../../graph/network-builder';
import type { Reading } from '../../basics/reading';

/** Fewer edges may all lead from one set of vertices to another by chance. */
const FEWEST_TWO_MODE_EDGES = 6;

/** Warns where the edges lead from members to groups, unless another warning explains their look. */
export function warnOfTwoModes(builder: NetworkBuilder, reading: Reading): void {
  const isExplained = reading.warnings.some(
    ({ cure }) => cure?.options.groups ?? cure?.options.mergeAlike ?? cure?.options.split,
  );
  const hasColumns = reading.shown !== null;
  if (!reading.isTwoMode && (isExplained || !hasColumns || !endsNeverMeet(builder))) return;
  reading.warn(
    'The edges seem to join members to groups, and both count as members now. To tie those who share a group, use --groups.',
    { title: 'Tie members who share a group', options: { groups: true } },
  );
}

/** Whether no vertex stands in both columns, although some in each have several edges. */
function endsNeverMeet({ ids, edges }: NetworkBuilder): boolean {
  if (edges.length < FEWEST_TWO_MODE_EDGES) return false;
  const [SOURCE, TARGET] = [1, 2];
  const sides = new Uint8Array(ids.size);
  const meets = (source: number, target: number): boolean =>
    (sides[source] |= SOURCE) !== SOURCE || (sides[target] |= TARGET) !== TARGET;
  if (edges.some(meets)) return false;
  const smaller = Math.min(
    ...[SOURCE, TARGET].map((own) => sides.filter((side) => side === own).length),
  );
  return smaller > 1 && edges.length >= 1.5 * smaller;
}
