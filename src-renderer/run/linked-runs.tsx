import { Flex } from '@radix-ui/themes';
import { Link2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RunSummary } from '../../src-shared/api/runs';
import { TextLink } from '../components/text-link';
import { navigate } from '../state/navigation';
import { useRuns } from '../state/workspace';

function RunLink({ run }: { run: RunSummary }): ReactNode {
  return <TextLink onClick={() => navigate({ kind: 'run', run: run.id })}>{run.name}</TextLink>;
}

/** The run whose refusals this one replaces, and the latest that replaces its own. */
export function LinkedRuns({ run }: { run: RunSummary }): ReactNode {
  const runs = useRuns(run.graph) ?? [];
  const parent = runs.find(({ id }) => id === run.parent);
  const child = runs.find((other) => other.parent === run.id);
  if (!parent && !child) return null;
  const chain = [parent, run, child].flatMap((link) => link?.id ?? []);
  return (
    <Flex align="center" gapX="2" wrap="wrap" className="linked-runs">
      <Link2 size={14} />
      {parent && (
        <span>
          Replaces the declined anchors of <RunLink run={parent} />. Those who were not on that list
          are marked as new.
        </span>
      )}
      {child && (
        <span>
          Its declined anchors are replaced in <RunLink run={child} />.
        </span>
      )}
      <TextLink onClick={() => navigate({ kind: 'compare', graph: run.graph, runs: chain })}>
        Compare them
      </TextLink>
    </Flex>
  );
}
