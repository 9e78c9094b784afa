/** Milliseconds since 1970 on the clock that the user means, counted as if that clock were UTC. */
export type Time = number;

export const MINUTE = 60_000;
export const DAY = 86_400_000;

/** From `start` up to, and not including, `end`. */
export interface Span {
  start: Time;
  end: Time;
}

/** `2026-03-31`. */
export function dayOf(time: Time): string {
  return new Date(time).toISOString().slice(0, 10);
}
