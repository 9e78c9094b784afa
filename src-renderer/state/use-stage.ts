import { startTransition, useEffect, useState } from 'react';

/** Counts from 0 to `last`, a task at a time. Parts that appear at different stages do not stall the window together. */
export function useStage(last: number): number {
  const [stage, setStage] = useState(0);
  useEffect(() => {
    if (stage === last) return undefined;
    const timer = setTimeout(() => startTransition(() => setStage(stage + 1)));
    return () => clearTimeout(timer);
  }, [stage, last]);
  return stage;
}
