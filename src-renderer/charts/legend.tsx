import { Tooltip } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { MARK_SIZE, MARKS, type LegendEntry } from './palette';
import './legend.css';

export function Mark({ shape, color }: NonNullable<LegendEntry['mark']>): ReactNode {
  return (
    <svg className="mark" width={MARK_SIZE} height={MARK_SIZE} aria-hidden>
      <path d={MARKS[shape]} fill={color} />
    </svg>
  );
}

export function Legend({ entries }: { entries: readonly LegendEntry[] }): ReactNode {
  return (
    <ul className="legend" aria-label="Legend">
      {entries.map(({ title, mark, meaning }) => {
        const entry = (
          <li key={title} tabIndex={meaning ? 0 : undefined}>
            {mark && <Mark {...mark} />}
            {title}
          </li>
        );
        return meaning ? (
          <Tooltip key={title} content={meaning} maxWidth="280px">
            {entry}
          </Tooltip>
        ) : (
          entry
        );
      })}
    </ul>
  );
}
