import { Button } from '@radix-ui/themes';
import { useIsMutating } from '@tanstack/react-query';
import { Play } from 'lucide-react';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import type { GraphSummary, RunDetail, RunId } from '../../src-shared/api';
import { budgetOf } from '../../src-shared/goal';
import { METHOD_NAMES, METHODS } from '../../src-shared/methods';
import { numberOf } from '../../src-shared/numbers';
import { PARAMETERS } from '../../src-shared/options/parameters';
import { usualComparison } from '../../src-shared/rules';
import { TextInput } from '../components/field';
import { InlineError } from '../components/notice';
import { Panel } from '../components/page';
import { READING_LIST } from '../new-run/add-to-list';
import { CampaignFields } from '../new-run/campaign-fields';
import { changed } from '../new-run/draft';
import { useDraft } from '../new-run/drafts';
import type { PlanProps } from '../new-run/form';
import { amountProblem } from '../new-run/read-draft';
import { draftOf, firstProblem, readPlan, type CampaignDraft } from '../new-run/typed-plan';
import { useAction } from '../state/requests';
import { countOf } from '../text/format';
import { numberProblem } from '../text/labels';
import { CheckList } from './check-list';

const USUAL_BUDGET = 20;
const USUAL_SECONDS = 30;

interface Props {
  graph: GraphSummary;
  /** The run whose budget and campaign the form starts with. Without one, it has the run form's campaign. */
  like: RunDetail | undefined;
  onStarted: (runs: RunId[]) => void;
}

export function MethodsForm({ graph, like, onStarted }: Props): ReactNode {
  const [budget, setBudget] = useState(
    String(
      (like && budgetOf(like.settings.goal, like.best)) ?? Math.min(USUAL_BUDGET, graph.vertices),
    ),
  );
  const [time, setTime] = useState(String(USUAL_SECONDS));
  const [chosen, setChecked] = useState<readonly string[] | null>(null);
  const compare = useAction('runs.compare');
  const [draft, setDraft] = useState<CampaignDraft>({
    ...useDraft(graph),
    ...(like && draftOf(like.plan)),
  });
  const form: PlanProps = {
    graph,
    draft,
    onChange: (change) => setDraft((old) => changed(old, change)),
  };
  const { plan, problems } = readPlan(draft);
  const checked = chosen ?? usualComparison(plan);
  const isReadingList = useIsMutating(READING_LIST) > 0;
  const planProblem = firstProblem(problems);

  const [amount, seconds] = [numberOf(budget), numberOf(time)];
  const methods = METHOD_NAMES.filter((name) => checked.includes(name));
  const goal = { kind: 'budget', amount } as const;
  const budgetProblem = amountProblem(goal.kind, budget, plan);
  const timeProblem = numberProblem(seconds, PARAMETERS.seconds.takes);

  function start(event: SubmitEvent): void {
    event.preventDefault();
    const request = { graph: graph.id, goal, methods, seconds, plan, earlier: draft.earlier };
    compare.mutate(request, { onSuccess: onStarted });
  }

  return (
    <Panel
      title="Compare methods"
      description="Does the list beat a simple rule, such as taking the best connected? Run several methods at one budget and see."
    >
      <form className="methods-form" onSubmit={start}>
        <TextInput
          label={plan.costColumn === null ? 'Anchors' : 'Total cost'}
          inputMode="decimal"
          value={budget}
          problem={budgetProblem}
          onChange={setBudget}
        />
        <TextInput
          label="Seconds each, at most"
          inputMode="decimal"
          value={time}
          problem={timeProblem}
          onChange={setTime}
        />
        <CheckList
          label="Methods"
          summary={countOf(methods.length, 'method')}
          items={METHOD_NAMES.map((key) => ({
            key,
            title: METHODS[key].title,
            note: METHODS[key].cost,
          }))}
          checked={checked}
          onChange={setChecked}
        />
        <Button
          disabled={
            Boolean(budgetProblem ?? timeProblem ?? planProblem) ||
            isReadingList ||
            methods.length === 0
          }
          loading={compare.isPending}
        >
          <Play size={14} />
          Run comparison
        </Button>
      </form>
      <CampaignFields {...form} />
      <InlineError error={planProblem ?? compare.error} />
    </Panel>
  );
}
