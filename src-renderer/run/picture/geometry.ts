import type { Position } from 'cytoscape';
import { clamp, meanBy } from 'es-toolkit';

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

/** Turns a layout so that its long axis lies flat, and widens it towards `shape`, width over height. */
export function orient(positions: readonly Position[], shape: number): Position[] {
  const mean = (of: (position: Position) => number): number => meanBy(positions, of);
  const [meanX, meanY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const covariance = mean(({ x, y }) => (x - meanX) * (y - meanY));
  const excess = mean(({ x, y }) => (x - meanX) ** 2 - (y - meanY) ** 2);
  const angle = Math.atan2(2 * covariance, excess) / 2;

  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = positions.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
  const { width, height } = extentOf(turned);
  const stretch = clamp((shape * height) / width, 1, MOST_STRETCH);
  return turned.map(({ x, y }) => ({ x: x * stretch, y }));
}
