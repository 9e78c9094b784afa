/** Hooks that put work off, so that the window stays quick. */
import { startTransition, useEffect, useState } from 'react';

/** The value once it has stopped changing. An object must keep its identity between renders. */
export function useDebounced<Value>(value: Value, milliseconds = 150): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), milliseconds);
    return () => clearTimeout(timer);
  }, [value, milliseconds]);
  return settled;
}

/** The value, or null while it keeps changing. A single change passes at once. */
export function useSettled<Value>(value: Value, milliseconds: number): Value | null {
  const settled = useDebounced(value, milliseconds);
  const [seen, setSeen] = useState({ value, isOneOfMany: false });
  if (seen.value !== value) setSeen({ value, isOneOfMany: seen.value !== settled });
  return seen.isOneOfMany && settled !== value ? null : value;
}

/** False for so long after the component appears. For work that should not hold up its first paint. */
export function useDelay(milliseconds: number): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setOver(true), milliseconds);
    return () => clearTimeout(timer);
  }, [milliseconds]);
  return isOver;
}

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
