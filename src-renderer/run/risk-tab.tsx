import { Flex, Text, TextField } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import { MILD_DOUBT } from '../../src-shared/assumptions';
import { assumptionsOf, NO_ASSUMPTIONS, OPEN_PLAN } from '../../src-shared/plan';
import { Choice } from '../components/choice';
import { Loading } from '../components/empty-state';
import { InlineError } from '../components/notice';
import { Term } from '../components/term';
import { columnChoices } from '../new-run/setting-fields';
import { readPlan, typedPlan, type TypedPlan } from '../new-run/typed-plan';
import { useReply } from '../state/requests';
import { useDebounced } from '../state/use-debounced';
import { labelOf } from '../text/labels';
import { RiskReport } from './risk-report';
import { answersOf, prefixOf, type ShownList } from './shown-list';

const TYPING_MILLISECONDS = 400;

export function RiskTab({ list }: { list: ShownList }): ReactNode {
  const { graph, run } = list;
  const [typed, setTyped] = useState(
    typedPlan({ ...OPEN_PLAN, ...(assumptionsOf(run.plan) ?? MILD_DOUBT) }),
  );
  const change = (changed: Partial<TypedPlan>): void => setTyped({ ...typed, ...changed });
  const { plan, problems } = readPlan(useDebounced(typed, TYPING_MILLISECONDS));
  const faulty = (['rate', 'defaultRate', 'drift'] as const).find((name) => problems[name]);
  const assumptions = assumptionsOf(plan) ?? { ...NO_ASSUMPTIONS, rate: 1 };
  const request = faulty ? null : { ...prefixOf(list), assumptions };
  const columns = columnChoices(graph);
  const risk = useReply('sampling.risk', request, { version: list.answers });

  const percentField = (name: 'rate' | 'defaultRate' | 'drift', label: string): ReactNode => (
    <TextField.Root
      type="number"
      min={0}
      max={100}
      step="any"
      aria-label={label}
      aria-invalid={problems[name] !== undefined}
      value={typed[name] ?? ''}
      onChange={(event) => change({ [name]: event.target.value })}
      style={{ width: 84 }}
    >
      <TextField.Slot side="right">%</TextField.Slot>
    </TextField.Root>
  );

  return (
    <>
      <Flex align="center" gap="2" wrap="wrap">
        <Text weight="medium">
          Not everyone will say yes. <Term name="acceptance rate">Acceptance rate</Term>:
        </Text>
        {(columns.length > 1 || typed.rateColumn !== null) && (
          <Choice
            label={labelOf('rateColumn')}
            value={typed.rateColumn}
            options={columns}
            onChange={(rateColumn) => change({ rateColumn })}
          />
        )}
        {typed.rateColumn === null ? (
          percentField('rate', 'Acceptance rate in percent')
        ) : (
          <>
            <Text>{labelOf('defaultRate')}:</Text>
            {percentField('defaultRate', labelOf('defaultRate'))}
          </>
        )}
        <Flex align="center" gap="2">
          <Text weight="medium">
            Some ties will go. <Term name="drift">Drift</Term>:
          </Text>
          {percentField('drift', 'Drift in percent')}
        </Flex>
        {answersOf(list).length > 0 && (
          <Text color="gray">Answers already given count as certain.</Text>
        )}
      </Flex>
      <InlineError
        error={
          faulty
            ? `Give a ${faulty === 'drift' ? 'drift' : 'rate'} from 0 to 100 percent.`
            : risk.error
        }
      />
      {risk.isLoading && <Loading>Simulating the campaign many times over…</Loading>}
      {risk.data && <RiskReport risk={risk.data} />}
    </>
  );
}
