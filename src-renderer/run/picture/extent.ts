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
