const WIDTH = 24;
const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = '\r\x1b[K';

let drawnAt = 0;
let visible = false;

/** Redraws one line on standard error if that is a terminal. A null fraction sweeps to and fro. */
export function showProgress(text: string, fraction: number | null): void {
  const now = Date.now();
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  if (now - drawnAt < REDRAW_MILLISECONDS) return;
  drawnAt = now;
  visible = true;
  const line = `${fraction === null ? sweep(now) : filled(fraction)} ${text}`;
  process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
}

export function clearProgress(): void {
  if (visible) process.stderr.write(ERASE_LINE);
  visible = false;
}

function filled(fraction: number): string {
  const done = Math.min(1, Math.max(0, fraction));
  const percent = `${Math.floor(100 * done)}%`.padStart(4);
  return `${'█'.repeat(Math.round(WIDTH * done)).padEnd(WIDTH, '░')} ${percent}`;
}

function sweep(now: number): string {
  const room = WIDTH - 4;
  const offset = Math.abs((Math.floor(now / REDRAW_MILLISECONDS) % (2 * room)) - room);
  return `${'░'.repeat(offset)}████`.padEnd(WIDTH, '░');
}
