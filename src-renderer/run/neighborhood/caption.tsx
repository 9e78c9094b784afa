import { Strong } from '@radix-ui/themes';
import type { UseQueryResult } from '@tanstack/react-query';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FollowerExplanation, Neighborhood } from '../../../src-shared/api/insights';
import { ToolButton } from '../../charts/tool-buttons';
import { countOf, formatNumber, nameOf } from '../../text/format';
import type { Scope, Select } from '../selection';
import { Explanation } from './explanation';

interface Props {
  neighborhood: Neighborhood | undefined;
  chosen: string | null;
  why: UseQueryResult<FollowerExplanation>;
  scope: Scope;
  select: Select;
}

const WHEN_ADDED = {
  none: 'This anchor adds no followers to those of the anchors above it. It counts only for itself, or helps later anchors.',
  some: 'rose when this anchor joined those above it in the list.',
  shared:
    'also needed an earlier anchor: such followers count once, for the last anchor that they need.',
};
const WHEN_DROPPED = {
  none: 'Nobody would fall back without this anchor: it counts only for itself, or other anchors would stand in for it.',
  some: 'would fall back if this anchor alone were dropped.',
  shared:
    'would also fall back without another anchor: such followers show under each anchor that they need, but count once in the gain.',
};

function counting(
  { followers, sharedFollowers, hiddenEdges }: Neighborhood,
  scope: Scope,
): ReactNode {
  const words = scope === 'added' ? WHEN_ADDED : WHEN_DROPPED;
  if (followers === 0) return words.none;
  return (
    <>
      <Strong>{countOf(followers, 'follower')}</Strong> {words.some}{' '}
      {sharedFollowers === 0
        ? 'None of them needs a second anchor.'
        : `${formatNumber(sharedFollowers)} of them ${words.shared}`}{' '}
      Select one to see why it rose.
      {hiddenEdges > 0 && ` For clarity, ${countOf(hiddenEdges, 'tie is', 'ties are')} not drawn.`}
    </>
  );
}

function captionOf({ neighborhood, chosen, why, scope, select }: Props): ReactNode {
  if (chosen === null) return neighborhood && counting(neighborhood, scope);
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
