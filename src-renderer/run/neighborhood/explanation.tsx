import { Strong } from '@radix-ui/themes';
import { Fragment, type ReactNode } from 'react';
import type { Dominoes, FollowerExplanation, Member } from '../../../src-shared/api';
import { objectiveOf } from '../../../src-shared/objective';
import { MemberLink } from '../../components/member-link';
import { TextLink } from '../../components/text';
import { formatNumber, nameOf } from '../../text/format';
import { RoleMark } from '../picture/role-mark';
import type { Select } from '../shown-list';

interface Props {
  why: FollowerExplanation;
  /** Of the anchor whose picture is shown. */
  dominoes: Dominoes;
  select: Select;
}

function Anchors({ anchors, select }: { anchors: Member[]; select: Select }): ReactNode {
  return anchors.map((anchor, index) => (
    <Fragment key={anchor.id}>
      {index > 0 && (index === anchors.length - 1 ? ' and ' : ', ')}
      <TextLink onClick={() => select({ anchor: anchor.id, follower: null })}>
        {nameOf(anchor)}
      </TextLink>
    </Fragment>
  ));
}

function Dependence({ why: { dependsOn, liftedBy }, select }: Omit<Props, 'dominoes'>): ReactNode {
  if (dependsOn.length === 0) {
    return (
      <>
        They depend on no single anchor; <Anchors anchors={liftedBy} select={select} /> would be
        enough.
      </>
    );
  }
  return (
    <>
      They depend on {dependsOn.length === 1 ? 'the anchor ' : 'each of the anchors '}
      <Anchors anchors={dependsOn} select={select} />.
    </>
  );
}

function Chain({ why: { chain }, dominoes: { anchor }, select }: Props): ReactNode {
  const last = chain.at(-1);
  if (last === undefined) return null;
  return (
    <>
      They {last.fallsBack ? 'fall' : 'are weakened'} in wave {formatNumber(last.wave)}, by the
      chain{' '}
      <span className="chain">
        <RoleMark role="anchor" /> <MemberLink member={anchor} />
        {chain.map((link, index) => (
          <Fragment key={link.id}>
            {link.wave > (chain[index - 1]?.wave ?? 0) + 1 ? ' → … → ' : ' → '}
            {link === last ? (
              nameOf(link)
            ) : (
              <TextLink onClick={() => select({ follower: link.id })}>{nameOf(link)}</TextLink>
            )}
          </Fragment>
        ))}
      </span>
      .
    </>
  );
}

/** Why a follower rose: the chain and the neighbors that hold it, and the anchors that it depends on. */
export function Explanation({ why, dominoes, select }: Props): ReactNode {
  const { follower, holders } = why;
  const needs = objectiveOf(dominoes).needs(follower.corenessAfter);
  const unnamed = holders.total - holders.rows.length;
  return (
    <>
      <Strong>
        <MemberLink member={follower} />
      </Strong>{' '}
      {dominoes.leaveChance === null
        ? `rose from coreness ${follower.coreness} to ${follower.corenessAfter}.`
        : `has coreness ${follower.corenessAfter} with the list, and ${follower.coreness} if nobody is asked and ${nameOf(dominoes.anchor)} leaves.`}{' '}
      <Chain why={why} dominoes={dominoes} select={select} />{' '}
      <Dependence why={why} select={select} /> They need {needs}, and have{' '}
      {formatNumber(holders.total)}:{' '}
      {holders.rows.map((holder) => (
        <Fragment key={holder.id}>
          <span className="holder">
            <RoleMark role={holder.role} />
            <MemberLink member={holder} />
          </span>{' '}
        </Fragment>
      ))}
      {unnamed > 0 && `and ${formatNumber(unnamed)} more`}
    </>
  );
}
