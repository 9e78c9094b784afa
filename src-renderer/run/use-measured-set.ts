import { useMemo } from 'react';
import type { AnchorSetId } from '../../src-shared/api/common';
import type { AnchorSet, RunDetail } from '../../src-shared/api/runs';
import { assumptionsOf } from '../../src-shared/plan';
import { isIdle } from '../state/progress';
import { useReply } from '../state/requests';

/** One of a run's lists. If the run assumes anything and was cut short, the list is measured here. */
export function useMeasuredSet(
  run: RunDetail,
  anchorSet: AnchorSetId | null,
): { set: AnchorSet | undefined; error: Error | null; isLoading: boolean } {
  const assumptions = assumptionsOf(run.plan);
  const request = anchorSet === null ? null : { anchorSet };
  const {
    data: stored,
    error,
    isLoading,
  } = useReply('anchorSets.get', request, { keepPrevious: true });
  const isDue = assumptions && stored?.expectation === null && isIdle(run);
  const measured = useReply(
    'sampling.expectation',
    isDue ? { anchorSet: stored.id, assumptions } : null,
  );
  const set = useMemo(
    () => (stored && measured.data ? { ...stored, expectation: measured.data } : stored),
    [stored, measured.data],
  );
  return { set, error: error ?? measured.error, isLoading };
}
