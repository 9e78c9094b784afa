import { Button } from '@radix-ui/themes';
import { useIsMutating } from '@tanstack/react-query';
import { Play } from 'lucide-react';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import type { RunId } from '../../src-shared/api/common';
import type { GraphSummary } from '../../src-shared/api/graphs';
import type { RunDetail } from '../../src-shared/api/runs';
import { DEFAULT_COMPARISON, METHOD_NAMES, METHODS, PARAMETERS } from '../../src-shared/methods';
import { TextInput } from '../components/field';
import { InlineError } from '../components/notice';
import { Panel } from '../components/page';
import { changed } from '../new-run/draft';
import { useDraft } from '../new-run/drafts';
import { READING_LIST } from '../new-run/lists';
import { amountProblem } from '../new-run/read-draft';
import { readPlan, withPlan } from '../new-run/typed-plan';
import { useAction } from '../state/requests';
import { countOf, numberIn } from '../text/format';
import { CampaignFields } from './campaign-fields';
import { CheckList } from './check-list';

const USUAL_BUDGET = 20;
const USUAL_SECONDS = 30;

interface Props {
  graph: GraphSummary;
  /** The run whose budget and campaign the form starts with. Without one, it has the run form's campaign. */
  like: RunDetail | undefined;
  onStarted: (runs: RunId[]) => void;
}

function budgetLike({ settings: { goal }, best }: RunDetail): number | undefined {
  return goal.kind === 'budget' ? goal.amount : best?.cost;
}

export function MethodsForm({ graph, like, onStarted }: Props): ReactNode {
  const [budget, setBudget] = useState(
    String((like && budgetLike(like)) ?? Math.min(USUAL_BUDGET, graph.vertices)),
  );
  const [time, setTime] = useState(String(USUAL_SECONDS));
  const [checked, setChecked] = useState<readonly string[]>(DEFAULT_COMPARISON);
  const compare = useAction('runs.compare');
  const [draft, setDraft] = useState({ ...useDraft(graph), ...(like && withPlan(like.plan)) });
  const { plan, problems } = readPlan(draft);
  const isReadingList = useIsMutating(READING_LIST) > 0;
  // Its field may be folded away.
  const planProblem = Object.values(problems).at(0);

  const [amount, seconds] = [numberIn(budget), numberIn(time)];
  const methods = METHOD_NAMES.filter((name) => checked.includes(name));
  const budgetProblem = amountProblem(amount, { goalKind: 'budget', plan });
  const timeFits = seconds >= PARAMETERS.seconds.min && seconds <= PARAMETERS.seconds.max;

  function start(event: SubmitEvent): void {
    event.preventDefault();
    compare.mutate(
      {
        graph: graph.id,
        goal: { kind: 'budget', amount },
        methods,
        seconds,
        plan,
        earlier: draft.earlier,
      },
      {
        onSuccess: (runs) => onStarted(runs.map(({ id }) => id)),
      },
    );
  }

  return (
    <Panel
      title="Compare methods"
      description="Does the list beat simply taking the best connected? Run several methods at one budget and see."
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
          problem={timeFits ? undefined : 'A number above 0.'}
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
            (budgetProblem ?? planProblem) !== undefined ||
            !timeFits ||
            isReadingList ||
            methods.length === 0
          }
          loading={compare.isPending}
        >
          <Play size={14} />
          Run comparison
        </Button>
      </form>
      <CampaignFields
        graph={graph}
        draft={draft}
        onChange={(change) => setDraft((old) => changed(old, change))}
      />
      <InlineError error={planProblem ? `Campaign: ${planProblem}` : compare.error} />
    </Panel>
  );
}
