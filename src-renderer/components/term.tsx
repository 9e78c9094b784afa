import './term.css';
import { Tooltip } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { TERMS, type TermName } from '../text/terms';

/** A word of the trade, explained on hover and on focus. */
export function Term({ name, children }: { name: TermName; children?: ReactNode }): ReactNode {
  return (
    <Tooltip content={TERMS[name]} maxWidth="300px">
      <span className="term" tabIndex={0}>
        {children ?? name}
      </span>
    </Tooltip>
  );
}
