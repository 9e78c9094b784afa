import { Button, Flex, Spinner } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RunDetail } from '../../src-shared/api';
import { MILD_DOUBT } from '../../src-shared/assumptions';
import { isOffList } from '../../src-shared/campaign';
import { figuresOf, headlineSentence, type Figure } from '../../src-shared/headline';
import { METHODS } from '../../src-shared/methods';
import { isAssuming } from '../../src-shared/plan';
import { settingsFor } from '../../src-shared/run-settings';
import { ReplaceButton } from '../campaign/replace-button';
import { InlineError } from '../components/notice';
import { Term } from '../components/text';
import { runAgain, usualCores } from '../state/commands';
import { isIdle } from '../state/progress';
import type { TermName } from '../text/terms';
import { answersOf, type ShownList } from './shown-list';
import { useHeadline } from './use-headline';
import './run-headline.css';

/** Under mild doubt. A search keeps its limits, and any other method gives way to greedy. */
function planFor(run: RunDetail): Promise<void> {
  const { plans, anytime } = METHODS[run.settings.method];
  const machine = { cores: usualCores(), assumes: true };
  const settings =
    plans && anytime ? run.settings : settingsFor('greedy', run.settings.goal, {}, machine);
  return runAgain({ ...run, settings, plan: { ...run.plan, ...MILD_DOUBT } });
}

export function RunHeadline({ list }: { list: ShownList }): ReactNode {
  const { run } = list;
  const { headline, isMeasuring, error } = useHeadline(list);
  const [ask, cost, gain] = figuresOf(headline);
  const plan = useMutation({ mutationFn: () => planFor(run) });
  const assumes = isAssuming(run.plan);
  const hasRefusal = answersOf(list).some(({ answer }) => isOffList(answer));
  return (
    <section className="headline" aria-label="Result" aria-busy={isMeasuring}>
      <div className="headline-figures">
        <LargeFigure {...ask} term="anchor" />
        <LargeFigure {...cost} term="cost" />
        <LargeFigure
          {...gain}
          term={assumes ? 'expected gain' : 'gain'}
          noteTerm={headline.keeping ? 'members kept' : undefined}
        />
      </div>
      <Flex align="center" gap="2" minHeight="24px">
        <p className="headline-sentence">{headlineSentence(headline)}</p>
        {isMeasuring && <Spinner size="1" />}
        {!run.launch && hasRefusal && <ReplaceButton run={run} size="1" />}
        {!run.launch && !hasRefusal && !assumes && isIdle(run) && (
          <Button size="1" variant="soft" loading={plan.isPending} onClick={() => plan.mutate()}>
            <ShieldCheck size={13} />
            Plan for refusals
          </Button>
        )}
      </Flex>
      <InlineError error={error ?? plan.error} />
    </section>
  );
}

function LargeFigure(props: Figure & { term: TermName; noteTerm?: TermName }): ReactNode {
  const { title, value, unit, note, term, noteTerm } = props;
  return (
    <div role="status" aria-label={title}>
      <small>
        <Term name={term}>{title}</Term>
      </small>
      <div>
        <strong>{value}</strong> {unit}
      </div>
      <small>{noteTerm ? <Term name={noteTerm}>{note}</Term> : note}</small>
    </div>
  );
}
