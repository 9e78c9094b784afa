import { Strong } from '@radix-ui/themes';
import type { UseQueryResult } from '@tanstack/react-query';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FollowerExplanation, Neighborhood } from '../../../src-shared/api/insights';
import { ToolButton } from '../../charts/tool-button';
import { countOf, formatNumber, nameOf } from '../../text/format';
import type { Select } from '../selection';
import { Explanation } from './explanation';

interface Props {
  neighborhood: Neighborhood | undefined;
  chosen: string | null;
  why: UseQueryResult<FollowerExplanation>;
  select: Select;
}

function Counting({ followers, sharedFollowers, hiddenEdges }: Neighborhood): ReactNode {
  if (followers === 0) {
    return 'Nobody would fall back without this anchor: it counts only for itself, or other anchors would stand in for it.';
  }
  return (
    <>
      <Strong>{countOf(followers, 'follower')}</Strong> would fall back without this anchor.{' '}
      {sharedFollowers === 0
        ? 'None of them needs a second anchor.'
        : `${formatNumber(sharedFollowers)} of them also need another anchor: such followers show under each anchor that they need, but count once in the gain.`}{' '}
      Select one to see why it rose.
      {hiddenEdges > 0 && ` For clarity, ${countOf(hiddenEdges, 'tie is', 'ties are')} not drawn.`}
    </>
  );
}

function captionOf({ neighborhood, chosen, why, select }: Props): ReactNode {
  if (chosen === null) return neighborhood && <Counting {...neighborhood} />;
  if (why.data) return <Explanation why={why.data} select={select} />;
  if (why.isLoading) return 'Working out why it rose…';
  const vertex = neighborhood?.vertices.find(({ id }) => id === chosen);
  if (vertex === undefined) return why.error?.message;
  return (
    <>
      <Strong>{nameOf(vertex)}</Strong> stays at coreness {vertex.coreness} with or without the
      anchors, and helps to hold the followers that it is tied to.
    </>
  );
}

/** Says in words what the picture shows. Its height is fixed, so that the picture never jumps. */
export function Caption(props: Props): ReactNode {
  return (
    <div className="caption">
      <div role="note" aria-label="Explanation" aria-live="polite" tabIndex={0}>
        {captionOf(props)}
      </div>
      {props.chosen !== null && (
        <ToolButton
          icon={X}
          label="Clear selection"
          onClick={() => props.select({ follower: null })}
        />
      )}
    </div>
  );
}
