import { Strong } from '@radix-ui/themes';
import type { UseQueryResult } from '@tanstack/react-query';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AnchorRow, Dominoes } from '../../../src-shared/api';
import { dominoSentence } from '../../../src-shared/explanations';
import { objectiveOf } from '../../../src-shared/objective';
import { ToolButton } from '../../charts/tool-buttons';
import { MemberLink } from '../../components/member-link';
import { TextLink } from '../../components/text';
import type { Reply } from '../../state/requests';
import { formatNumber } from '../../text/format';
import type { Scope, Select } from '../shown-list';
import { Explanation } from './explanation';

interface Told {
  dominoes: Dominoes | undefined;
  row: AnchorRow | undefined;
  /** How many anchors are counted, if those further down the list are not. */
  size: number | null;
}

interface Props extends Told {
  chosen: string | null;
  explained: UseQueryResult<Reply<'insights.explain'>>;
  scope: Scope;
  select: Select;
}

export function sentenceOf({ dominoes, size }: Told): string {
  if (dominoes === undefined) return '';
  const sentence = dominoSentence(dominoes);
  if (size === null) return sentence;
  return `${sentence} ${size === 1 ? 'No other anchor is' : `Only the first ${formatNumber(size)} anchors are`} counted.`;
}

/** Later anchors can stand in for one, or lean on it, so what it adds is not what is lost without it. */
function ScopeLink({ row, scope, select }: Props): ReactNode {
  if (!row || (scope !== 'added' && row.gainAdded === row.gainLost)) return null;
  const [next, text] =
    scope === 'added'
      ? (['lost', 'Count the later anchors too.'] as const)
      : (['added', 'Leave out the later anchors.'] as const);
  return <TextLink onClick={() => select({ scope: next })}>{text}</TextLink>;
}

function captionOf(props: Props): ReactNode {
  const { dominoes, chosen, explained, select } = props;
  if (chosen === null) {
    return (
      <>
        {sentenceOf(props)} {dominoes && <ScopeLink {...props} />}
      </>
    );
  }
  const { data: why, error } = explained;
  if (!why || !dominoes) return error?.message ?? 'Working out why it rose…';
  if ('chain' in why) return <Explanation why={why} dominoes={dominoes} select={select} />;
  return (
    <>
      <Strong>
        <MemberLink member={why} />
      </Strong>{' '}
      {objectiveOf(dominoes).whyNoFollower(why.coreness)}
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
