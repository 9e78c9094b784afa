import type { Position } from 'cytoscape';

export interface Extent {
  centre: Position;
  /** At least 1, as is the height. */
  width: number;
  height: number;
}

export function extentOf(positions: readonly Position[]): Extent {
  const [xs, ys] = [positions.map(({ x }) => x), positions.map(({ y }) => y)];
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  const [top, bottom] = [Math.min(...ys), Math.max(...ys)];
  const centre = { x: (left + right) / 2, y: (top + bottom) / 2 };
  return { centre, width: Math.max(1, right - left), height: Math.max(1, bottom - top) };
}

export function scaled({ x, y }: Position, factor: number): Position {
  return { x: x * factor, y: y * factor };
}

const MOST_STRETCH = 2.2;

function span(values: number[]): number {
  return Math.max(1, Math.max(...values) - Math.min(...values));
}

/** Turns a layout so that its long axis lies flat, and widens it towards `shape`, width over height. */
export function orient(positions: readonly Position[], shape: number): Position[] {
  const mean = (of: (position: Position) => number): number =>
    positions.reduce((sum, position) => sum + of(position), 0) / positions.length;
  const [meanX, meanY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const covariance = mean(({ x, y }) => (x - meanX) * (y - meanY));
  const excess = mean(({ x, y }) => (x - meanX) ** 2 - (y - meanY) ** 2);
  const angle = Math.atan2(2 * covariance, excess) / 2;

  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const xs = positions.map(({ x, y }) => x * cos + y * sin);
  const ys = positions.map(({ x, y }) => y * cos - x * sin);
  const stretch = Math.min(MOST_STRETCH, Math.max(1, (shape * span(ys)) / span(xs)));
  return xs.map((x, index) => ({ x: x * stretch, y: ys[index] }));
}
