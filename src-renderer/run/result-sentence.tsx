import { Strong } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import {
  describeAssumptions,
  expectedAt,
  plainGainTitle,
  whenPlainGainHolds,
} from '../../src-shared/assumptions';
import { objectiveOf } from '../../src-shared/objective';
import { assumptionsOf } from '../../src-shared/plan';
import { ANSWERS } from '../../src-shared/prospect';
import { ENDING_TEXT, isPlanning, type Ending } from '../../src-shared/run-settings';
import { Term } from '../components/text';
import { formatEstimate, formatNumber, formatRange } from '../text/format';
import { againstGreedy, gainText, prospectNow } from '../text/run-sentences';
import { totalsAt, type ShownList } from './shown-list';

/** These say no more than the sentence before them. */
const EXPECTED_ENDINGS: readonly Ending[] = ['budget-spent', 'steps-done'];

export function ResultSentence({ list }: { list: ShownList }): ReactNode {
  const { run, set, size } = list;
  const { costColumn, valueColumn } = run.plan;
  const { coreName, counted, idleAnchorsSentence } = objectiveOf(run.plan);
  const assumptions = assumptionsOf(run.plan);
  const totals = totalsAt(set, size);
  const followers = totals.headCount - size;
  const whole = size === set.size;
  const ending = whole && set.id === run.best?.id ? run.ending : null;
  const prospect = ending === 'time-up' && prospectNow(run);
  const remarks = [
    !set.expectation && idleAnchorsSentence(totals),
    // A method that does not plan has beaten greedy's gain, which is not the figure that leads.
    whole &&
      set.origin === 'method' &&
      (!assumptions || isPlanning(run)) &&
      againstGreedy(run, set),
    ending !== null && !EXPECTED_ENDINGS.includes(ending) && ENDING_TEXT[ending],
    prospect && `${ANSWERS[prospect.verdict]}.`,
    set.origin === 'method' && run.remark,
  ];

  const anchors = (
    <>
      {!whole && 'the first '}
      <Strong>{formatNumber(size)}</Strong>
      {!whole && ` of ${formatNumber(set.size)}`}{' '}
      <Term name="anchor">{set.size === 1 ? 'anchor' : 'anchors'}</Term>
      {costColumn !== null && `, at a cost of ${formatNumber(totals.cost)},`}
    </>
  );
  const core = coreName !== null && (
    <>
      into the <Term name="core">{coreName}</Term>
    </>
  );
  const counting = counted !== null && `, counting only ${counted}`;
  const remarked = <span className="remarks">{remarks.filter(Boolean).join(' ')}</span>;

  if (assumptions && set.expectation) {
    const expected = expectedAt(set.expectation, size);
    return (
      <p className="result-sentence">
        Asking {anchors} has an <Term name="expected gain" /> of{' '}
        <Strong>{formatEstimate(expected.expectedGain)}</Strong>
        {valueColumn !== null && ` in ${valueColumn}`}
        {core && <> brought {core}</>}
        {counting}, nine times in ten <Strong>{formatRange(expected)}</Strong>, if{' '}
        {describeAssumptions(assumptions)}. {remarked}{' '}
        <span className="remarks">
          {plainGainTitle(run.plan)}, the gain is {gainText(run, totals)}.
        </span>
      </p>
    );
  }
  return (
    <p className="result-sentence">
      {assumptions ? `If ${whenPlainGainHolds(assumptions)}, recruiting` : 'Recruiting'} {anchors}{' '}
      {core ? 'brings' : 'makes'} <Strong>{formatNumber(followers)}</Strong>{' '}
      <Term name="follower">{followers === 1 ? 'follower' : 'followers'}</Term>{' '}
      {core || 'more firmly embedded'}: a <Term name="gain" /> of{' '}
      <Strong>{formatNumber(totals.gain)}</Strong>
      {valueColumn !== null &&
        ` in ${valueColumn}, from a head count of ${formatNumber(totals.headCount)}`}
      {counting}. {remarked}
    </p>
  );
}
