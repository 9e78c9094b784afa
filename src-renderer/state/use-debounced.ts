import { useEffect, useState } from 'react';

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
export function useResting<Value>(value: Value, milliseconds: number): Value | null {
  const settled = useDebounced(value, milliseconds);
  const [seen, setSeen] = useState({ value, isOneOfMany: false });
  if (seen.value !== value) setSeen({ value, isOneOfMany: seen.value !== settled });
  return seen.isOneOfMany && settled !== value ? null : value;
}
