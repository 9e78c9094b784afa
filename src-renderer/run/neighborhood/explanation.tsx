import { Strong } from '@radix-ui/themes';
import { Fragment, type ReactNode } from 'react';
import type { Member } from '../../../src-shared/api/common';
import type { FollowerExplanation } from '../../../src-shared/api/insights';
import { countOf, formatNumber, nameOf } from '../../text/format';
import { RoleMark } from '../picture/legend';
import type { Select } from '../selection';

interface Props {
  why: FollowerExplanation;
  select: Select;
}

function Anchors({ anchors, select }: { anchors: Member[]; select: Select }): ReactNode {
  return anchors.map((anchor, index) => (
    <Fragment key={anchor.id}>
      {index > 0 && (index === anchors.length - 1 ? ' and ' : ', ')}
      <button
        type="button"
        className="text-link"
        onClick={() => select({ anchor: anchor.id, follower: null })}
      >
        {nameOf(anchor)}
      </button>
    </Fragment>
  ));
}

function Dependence({ why: { dependsOn, liftedBy }, select }: Props): ReactNode {
  if (dependsOn.length === 0) {
    return (
      <>
        No single anchor is essential to it; <Anchors anchors={liftedBy} select={select} /> would be
        enough.
      </>
    );
  }
  return (
    <>
      It depends on {dependsOn.length === 1 ? 'the anchor ' : 'each of the anchors '}
      <Anchors anchors={dependsOn} select={select} />.
    </>
  );
}

/** Why a follower rose: the anchors that it depends on, and the neighbors that hold it. */
export function Explanation({ why, select }: Props): ReactNode {
  const { follower, holders } = why;
  const unnamed = holders.total - holders.rows.length;
  return (
    <>
      <Strong>{nameOf(follower)}</Strong> rose from coreness {follower.coreness} to{' '}
      {follower.corenessAfter}. <Dependence why={why} select={select} /> It needs{' '}
      {countOf(follower.corenessAfter, 'neighbor')} at least as firm, and is held by{' '}
      {formatNumber(holders.total)}:{' '}
      {holders.rows.map((holder) => (
        <Fragment key={holder.id}>
          <span className="holder">
            <RoleMark role={holder.role} />
            {nameOf(holder)}
          </span>{' '}
        </Fragment>
      ))}
      {unnamed > 0 && `and ${formatNumber(unnamed)} more`}
    </>
  );
}
