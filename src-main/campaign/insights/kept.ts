/** A list's worth in members who stay, by the slopes that the graph's own log shows. */
import { sum } from 'd3-array';
import { roundEstimate } from '../../../src-shared/amounts';
import { isOffList } from '../../../src-shared/campaign';
import type { Keeping } from '../../../src-shared/kept';
import { membersKept } from '../../engine/analysis/rises';
import { complete } from '../../engine/basics/work';
import { leavingByCoreness } from '../../engine/forecast/premise';
import { costCurveOf, scaleProblem } from '../../engine/problem/problem';
import { leaveChancesIn, withoutUnknown } from '../members/leave-chances';
import { assuming, type PosedList } from '../problem/named-problem';

/** Under the list's own assumptions, with the answers so far. Null on a graph without a forecast. */
export async function keepingOf(list: PosedList): Promise<Keeping | null> {
  const { network, coreness, plan } = list.problem;
  const { forecast, premise } = network.activity?.summary ?? {};
  if (!forecast || !premise) return null;
  const { leave, leaveColumn, decimalMark, defaultLeave } = plan;
  const known = leaveChancesIn(network, leaveColumn, decimalMark, defaultLeave) as Float64Array;
  const chances =
    typeof leave === 'number' && leave > 0 ? known.map(() => leave) : withoutUnknown(known);
  const anchors = list.anchors.filter((v) => !isOffList(list.answers?.get(v)));
  const scaled = scaleProblem(assuming(list, plan));
  // Each slope goes with the chances of the model that it comes from.
  const { slope } = premise;
  const byCoreness = Float64Array.from(coreness, leavingByCoreness(premise));
  const [low, ...highs] = await complete(
    membersKept(scaled, anchors, [
      { leaveChances: chances, slope: Math.max(0, slope.low) },
      { leaveChances: chances, slope: slope.adjusted },
      { leaveChances: byCoreness, slope: slope.alone },
    ]),
  );
  return {
    kept: { low: roundEstimate(low), high: roundEstimate(Math.max(0, ...highs)) },
    anchors: anchors.length,
    leavingAnchors: roundEstimate(sum(anchors, (anchor) => chances[anchor])),
    cost: costCurveOf(scaled, list.anchors).at(-1) ?? 0,
  };
}
