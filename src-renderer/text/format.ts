import type { Member } from '../../src-shared/api/common';
import type { RunSummary } from '../../src-shared/api/runs';

const LOCALE = 'en-US';
const ordinary = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 2 });
const small = new Intl.NumberFormat(LOCALE, { maximumSignificantDigits: 3 });
const percent = new Intl.NumberFormat(LOCALE, { style: 'percent', maximumFractionDigits: 1 });
const dateTime = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'medium', timeStyle: 'short' });
const day = new Intl.DateTimeFormat(LOCALE, { month: 'short', day: 'numeric' });
const clock = new Intl.DateTimeFormat(LOCALE, { timeStyle: 'short' });

export function formatNumber(value: number): string {
  return (Math.abs(value) < 1 ? small : ordinary).format(value);
}

export function formatPercent(fraction: number): string {
  return percent.format(fraction);
}

/** `1 anchor`, `1,200 anchors`. */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

/** The two largest units: `40 ms`, `2.5 s`, `3 min 20 s`, `2 d 4 h`. */
export function formatDuration(seconds: number): string {
  if (seconds > 0 && seconds < 0.9995) return `${Math.max(1, Math.round(seconds * 1000))} ms`;
  if (seconds < 10) return `${Number(seconds.toFixed(1))} s`;
  const whole = Math.round(seconds);
  const parts = [
    [Math.floor(whole / 86_400), 'd'],
    [Math.floor(whole / 3600) % 24, 'h'],
    [Math.floor(whole / 60) % 60, 'min'],
    [whole % 60, 's'],
  ] as const;
  const first = parts.findIndex(([amount]) => amount > 0);
  return parts
    .slice(first, first + 2)
    .filter(([amount]) => amount > 0)
    .map((part) => part.join(' '))
    .join(' ');
}

export function formatDate(iso: string): string {
  return dateTime.format(new Date(iso));
}

export function formatDay(iso: string): string {
  return day.format(new Date(iso));
}

export function formatClock(iso: string): string {
  return clock.format(new Date(iso));
}

export function nameOf(member: Pick<Member, 'id' | 'label'>): string {
  return member.label === null || member.label === '' ? member.id : member.label;
}

/** `20 anchors`, `cost 500`, `target 300`. */
export function formatGoal({
  settings: { goal },
  costColumn,
}: Pick<RunSummary, 'settings' | 'costColumn'>): string {
  if (goal.kind === 'target') return `target ${formatNumber(goal.amount)}`;
  return costColumn === null ? countOf(goal.amount, 'anchor') : `cost ${formatNumber(goal.amount)}`;
}

const EXAMPLES = 8;

/** `a, b, c and 20 more`. */
export function sampleOf(texts: readonly string[], total = texts.length): string {
  const shown = texts.slice(0, EXAMPLES);
  const rest = total - shown.length;
  return shown.join(', ') + (rest > 0 ? ` and ${formatNumber(rest)} more` : '');
}
