import type { ReactNode } from 'react';
import type { RunSummary } from '../../src-shared/api/runs';
import { BarChart } from '../charts/bar-chart';
import { navigate } from '../state/navigation';
import { formatNumber } from '../text/format';

/** By head count, which, unlike a gain in some column's value, means the same for every run. */
export function RunsChart({ runs }: { runs: RunSummary[] }): ReactNode {
  const results = runs
    .flatMap(({ id, name, best }) => (best ? [{ id, name, best }] : []))
    .reverse();
  const headCounts = results.map(({ best }) => best.headCount);
  return (
    <BarChart
      title="Members reached by each run, oldest first"
      description="The anchors and followers of each run. The table below has the same runs."
      categories={results.map(({ name }) => name)}
      bars={[{ name: 'Anchors and followers', values: headCounts }]}
      tooltip={(index) => {
        const { name, best } = results[index];
        return {
          heading: name,
          rows: [
            { name: 'Anchors', value: formatNumber(best.size) },
            { name: 'Followers', value: formatNumber(best.headCount - best.size) },
            { name: 'Gain', value: formatNumber(best.gain) },
          ],
        };
      }}
      onPick={(index) => {
        const picked = results.at(index);
        if (picked) navigate({ kind: 'run', run: picked.id });
      }}
    />
  );
}
