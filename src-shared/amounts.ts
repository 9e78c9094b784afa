/** A count, cost or gain for people to read. `Intl` would slow the start of the command line. */
export function formatNumber(value: number): string {
  const rounded = Math.abs(value) >= 1 ? value.toFixed(2) : value.toPrecision(3);
  return String(Number(rounded)).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** `1 anchor`, `1,200 anchors`. */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

/** In one unit, so that it does not look surer than it is. */
export function formatTimeLeft({
  seconds,
  isPrelude,
}: {
  seconds: number;
  isPrelude: boolean;
}): string {
  const unit = [86_400, 3600, 60].find((each) => seconds > each) ?? 5;
  const rounded = formatDuration(unit * Math.max(1, Math.round(seconds / unit)));
  return `about ${rounded} left${isPrelude ? ' in this step' : ''}`;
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

/** `70%`, `0.25%`. */
export function formatChance(chance: number): string {
  return `${formatNumber(100 * chance)}%`;
}

/** For a message that names the first of `count` members. */
export function andOthers(count: number, what = 'the same holds for'): string {
  return count > 1 ? ` (and ${what} ${countOf(count - 1, 'other')})` : '';
}

export function formatBytes(bytes: number): string {
  return bytes < 1e9 ? `${Math.round(bytes / 1e6)} MB` : `${Number((bytes / 1e9).toFixed(1))} GB`;
}

/** 7.1% is the same number as 0.071, which a plain division would miss. */
export function fromPercent(percent: number): number {
  return Number((percent / 100).toPrecision(14));
}

/** A sampled figure does not deserve more digits than this. */
export function roundEstimate(value: number): number {
  return Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3));
}

export function formatEstimate(value: number): string {
  return formatNumber(roundEstimate(value));
}

export function inTwoDigits(value: number): string {
  return formatNumber(Number(value.toPrecision(2)));
}

/** `a, b, c and 20 more`. */
export function someOf(texts: readonly string[], total = texts.length, most = 5): string {
  const shown = texts.slice(0, most);
  return (
    shown.join(', ') +
    (total > shown.length ? ` and ${formatNumber(total - shown.length)} more` : '')
  );
}
