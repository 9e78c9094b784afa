import { max, nice, ticks } from 'd3-array';
import { formatNumber } from '../../../src-shared/amounts';
import { formatMoney, type Currency } from '../../../src-shared/money';
import { escapeMarkup } from './markup';

export interface Curve {
  readonly xTitle: string;
  readonly xCurrency: Currency | null;
  readonly yTitle: string;
  /** Ascending in x. The curve starts at the origin, which is not among them. */
  readonly points: readonly {
    x: number;
    y: number;
    range?: readonly [low: number, high: number];
  }[];
  /** A dashed line to measure the curve against. */
  readonly reference: { title: string; points: Curve['points'] };
}

const WIDTH = 800;
const HEIGHT = 230;
const PLOT = { left: 72, right: WIDTH - 24, top: 32, bottom: HEIGHT - 52 };
const MOST_DOTS = 40;
const STEPS = 5;

/** The budget/gain curve as inline SVG, so that the report needs no script. */
export function curveSvg({ xTitle, xCurrency, yTitle, points, reference }: Curve): string {
  const all = [...points, ...reference.points];
  const xTicks = ticksFor(all.map((point) => point.x));
  const yTicks = ticksFor(all.flatMap(({ y, range = [] }) => [y, ...range]));
  const xAt = scale(xTicks, PLOT.left, PLOT.right);
  const yAt = scale(yTicks, PLOT.bottom, PLOT.top);
  const line = (through: Curve['points']): string =>
    [{ x: 0, y: 0 }, ...through].map(({ x, y }) => `${xAt(x)},${yAt(y)}`).join(' ');
  // Shaded is the range where there is one, and else all that lies under the line.
  const upper = points.map(({ x, y, range }) => `${xAt(x)},${yAt(range?.[1] ?? y)}`);
  const lower = points.map(({ x, range }) => `${xAt(x)},${yAt(range?.[0] ?? 0)}`);
  const shaded = [`${xAt(0)},${yAt(0)}`, ...upper, ...lower.reverse()].join(' ');
  const dotted = points.length <= MOST_DOTS ? points : points.slice(-1);
  const title = escapeMarkup(xTitle);
  return [
    `<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${yTitle} against ${title}">`,
    ...yTicks.map(
      (y) =>
        `<line x1="${PLOT.left}" x2="${PLOT.right}" y1="${yAt(y)}" y2="${yAt(y)}"/>` +
        `<text x="${PLOT.left - 8}" y="${yAt(y)}" dy="4" text-anchor="end">${formatNumber(y)}</text>`,
    ),
    ...xTicks.map(
      (x) =>
        `<text x="${xAt(x)}" y="${PLOT.bottom + 20}">${escapeMarkup(formatMoney(x, xCurrency))}</text>`,
    ),
    `<text x="${(PLOT.left + PLOT.right) / 2}" y="${HEIGHT - 8}">${title}</text>`,
    `<text transform="translate(12 ${(PLOT.top + PLOT.bottom) / 2}) rotate(-90)">${yTitle}</text>`,
    `<polygon points="${shaded}"/>`,
    `<polyline class="reference" points="${line(reference.points)}"/>`,
    `<polyline points="${line(points)}"/>`,
    legendEntry(PLOT.left, '', 'This list'),
    legendEntry(PLOT.left + 120, 'reference', reference.title),
    ...dotted.map(({ x, y }) => `<circle cx="${xAt(x)}" cy="${yAt(y)}" r="3.5"/>`),
    '</svg>',
  ].join('\n');
}

function legendEntry(x: number, className: string, title: string): string {
  return (
    `<polyline class="${className}" points="${x},10 ${x + 28},10"/>` +
    `<text x="${x + 36}" y="14" text-anchor="start">${escapeMarkup(title)}</text>`
  );
}

/** About five round values from zero to just past the largest; whole ones if all values are. */
function ticksFor(values: readonly number[]): number[] {
  const largest = max([0, ...values]) || 1;
  const steps = values.every(Number.isInteger) ? Math.min(STEPS, largest) : STEPS;
  return ticks(...nice(0, largest, steps), steps);
}

function scale(axis: readonly number[], from: number, to: number): (value: number) => string {
  return (value) => (from + ((to - from) * value) / axis[axis.length - 1]).toFixed(1);
}
