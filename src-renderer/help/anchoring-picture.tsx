import type { ReactNode } from 'react';
import { MARKS, usePalette } from '../charts/palette';
import './anchoring-picture.css';

/** A triangle with a chain hanging from it. Anchoring the chain's end lifts the three between. */
const VERTICES = [
  { x: 24, y: 48, coreness: 2, role: 'member' },
  { x: 24, y: 112, coreness: 2, role: 'member' },
  { x: 72, y: 80, coreness: 2, role: 'member' },
  { x: 118, y: 56, coreness: 1, role: 'follower' },
  { x: 160, y: 88, coreness: 1, role: 'follower' },
  { x: 204, y: 58, coreness: 1, role: 'follower' },
  { x: 250, y: 86, coreness: 1, role: 'anchor' },
] as const;
const EDGES = [
  [0, 1],
  [0, 2],
  [1, 2],
  [2, 3],
  [3, 4],
  [4, 5],
  [5, 6],
];

export function AnchoringPicture(): ReactNode {
  return (
    <svg
      className="anchoring-picture"
      viewBox="0 0 620 156"
      role="img"
      aria-label="A chain of four members hangs from a triangle, each with coreness 1. When the last is anchored, the three between rise to coreness 2: a gain of 4."
    >
      <g>
        <text className="caption" x={138} y={16}>
          Before
        </text>
        <Network anchored={false} />
        <text x={138} y={148}>
          Each number is that member’s coreness
        </text>
      </g>
      <path d="M292 80h28m-7-7 7 7-7 7" fill="none" stroke="var(--gray-9)" strokeWidth={2} />
      <g transform="translate(342)">
        <text className="caption" x={138} y={16}>
          With one anchor
        </text>
        <Network anchored />
        <text x={138} y={148}>
          1 anchor + 3 followers = a gain of 4
        </text>
      </g>
    </svg>
  );
}

function Network({ anchored }: { anchored: boolean }): ReactNode {
  const { anchor } = usePalette();
  return (
    <>
      {EDGES.map(([from, to], index) => (
        <line
          key={index}
          x1={VERTICES[from].x}
          y1={VERTICES[from].y}
          x2={VERTICES[to].x}
          y2={VERTICES[to].y}
        />
      ))}
      {VERTICES.map(({ x, y, coreness, role }, index) => {
        const shown = anchored ? role : 'member';
        return (
          <g key={index} className={shown} transform={`translate(${x} ${y})`}>
            {shown === 'anchor' ? (
              <path d={MARKS.star} transform="scale(3.2) translate(-6 -6.4)" fill={anchor} />
            ) : (
              <>
                <circle r={14} />
                <text y={4}>{shown === 'follower' ? coreness + 1 : coreness}</text>
              </>
            )}
          </g>
        );
      })}
    </>
  );
}
