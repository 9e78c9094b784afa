import type { ReactNode } from 'react';
import type { RunId } from '../../src-shared/api';
import { formatGain } from '../../src-shared/money';
import { objectiveOf } from '../../src-shared/objective';
import { keyOf, OPEN_PLAN } from '../../src-shared/plan';
import { BarChart } from '../charts/bar-chart';
import { screenOf, type Entry } from '../state/entries';
import { navigate } from '../state/navigation';
import { formatNumber } from '../text/format';

/**
 * By head count, which, unlike a gain in some column's value, means the same for every run with one
 * core. Those with another core than the latest run's are left out.
 */
export function RunsChart({
  entries,
  titles,
}: {
  entries: Entry[];
  titles: Map<RunId, string>;
}): ReactNode {
  const all = entries.flatMap(({ best, ...entry }) => (best ? { ...entry, best } : []));
  const latest = all.at(0)?.plan ?? OPEN_PLAN;
  const results = all
    .filter(({ plan }) => keyOf(plan, 'followers') === keyOf(latest, 'followers'))
    .reverse();
  const { coreName } = objectiveOf(latest);
  const which = coreName
    ? ` for the ${coreName}`
    : results.length < all.length
      ? ' without a core'
      : '';
  const headCounts = results.map(
    (entry) => entry.best[objectiveOf(entry.plan).countsHeads ? 'gain' : 'headCount'],
  );
  const expected = results.map((entry) =>
    objectiveOf(entry.plan).countsHeads ? (entry.best.expectation?.expectedGain ?? null) : null,
  );
  const bars = expected.every((count) => count === null)
    ? [{ name: 'Anchors and followers', values: headCounts }]
    : [
        { name: 'Expected', values: expected },
        {
          name: 'Only if all say yes and no tie goes',
          values: headCounts.map((count, at) => Math.max(0, count - (expected[at] ?? 0))),
        },
      ];
  return (
    <BarChart
      title={`Members reached by each run${which}, oldest first`}
      description="The anchors and followers of each run. The table below has the same runs."
      categories={results.map(({ id, name }) => titles.get(id) ?? name)}
      bars={bars}
      tooltip={(index) => {
        const { name, best, plan } = results[index];
        return {
          heading: name,
          rows: [
            { name: 'Anchors', value: formatNumber(best.size) },
            { name: 'Followers', value: formatNumber(best.headCount - best.size) },
            { name: 'Gain', value: formatGain(best.gain, plan) },
            ...(best.expectation
              ? [{ name: 'Expected gain', value: formatGain(best.expectation.expectedGain, plan) }]
              : []),
          ],
        };
      }}
      onPick={(index) => {
        const picked = results.at(index);
        if (picked) navigate(screenOf(picked));
      }}
    />
  );
}
