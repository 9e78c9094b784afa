import { Strong } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { ENDING_TEXT, type Ending } from '../../src-shared/run-settings';
import { Term } from '../components/term';
import { formatNumber } from '../text/format';
import { againstGreedy } from './sentences';
import { totalsAt, type ShownList } from './shown-list';

/** These say no more than the sentence before them. */
const EXPECTED_ENDINGS: readonly Ending[] = ['budget-spent', 'steps-done'];

export function ResultSentence({ list }: { list: ShownList }): ReactNode {
  const { run, set, size } = list;
  const totals = totalsAt(set, size);
  const followers = totals.headCount - size;
  const whole = size === set.size;
  const ending = whole && set.id === run.best?.id ? run.ending : null;
  const remarks = [
    whole && set.origin === 'method' && againstGreedy(run, totals),
    ending !== null && !EXPECTED_ENDINGS.includes(ending) && ENDING_TEXT[ending],
    set.origin === 'method' && run.remark,
  ];

  return (
    <p className="result-sentence">
      Recruiting {!whole && 'the first '}
      <Strong>{formatNumber(size)}</Strong>
      {!whole && ` of ${formatNumber(set.size)}`}{' '}
      <Term name="anchor">{set.size === 1 ? 'anchor' : 'anchors'}</Term>
      {run.costColumn !== null && `, at a cost of ${formatNumber(totals.cost)},`} makes{' '}
      <Strong>{formatNumber(followers)}</Strong>{' '}
      <Term name="follower">{followers === 1 ? 'follower' : 'followers'}</Term> more firmly
      embedded: a <Term name="gain" /> of <Strong>{formatNumber(totals.gain)}</Strong>
      {run.valueColumn !== null &&
        ` in ${run.valueColumn}, from a head count of ${formatNumber(totals.headCount)}`}
      . <span className="remarks">{remarks.filter(Boolean).join(' ')}</span>
    </p>
  );
}
