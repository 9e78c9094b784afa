import { Badge } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { AnchorRow } from '../../../src-shared/api/insights';
import { inProse } from '../../../src-shared/explanations';
import { nameOf } from '../../text/format';
import { TERMS } from '../../text/terms';

const NAMED = { inRow: 3, inTooltip: 20 };

/** Groups that follow one another differ in colour. */
function toneOf(group: string | null): number | undefined {
  return group === null ? undefined : group.charCodeAt(group.length - 1) % 2;
}

/** The whole name, and under it the anchor's partner group and the names of its partners. */
export function AnchorName({ row, partners }: { row: AnchorRow; partners: string[] }): ReactNode {
  return (
    <div className="anchor-name" data-tone={toneOf(row.group)}>
      <bdi>{nameOf(row)}</bdi>
      {row.isNew && (
        <Badge
          color="green"
          highContrast
          ml="1"
          title="It was not on the list that this one replaces."
        >
          New
        </Badge>
      )}
      {partners.length > 0 && (
        <div className="partners" title={`Partners: ${inProse(partners, NAMED.inTooltip)}`}>
          {row.group !== null && (
            <span className="partner-group" title={TERMS['partner group']}>
              Group {row.group}
            </span>
          )}{' '}
          with {inProse(partners, NAMED.inRow)}
        </div>
      )}
    </div>
  );
}
