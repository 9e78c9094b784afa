import { Flex, Text, TextField } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import { Choice, optionsOf } from '../components/choice';
import { Loading } from '../components/empty-state';
import { InlineError } from '../components/notice';
import { useReply } from '../state/requests';
import { useDebounced } from '../state/use-debounced';
import { RiskReport } from './risk-report';
import { answersOf, prefixOf, type ShownList } from './shown-list';

const TYPING_MILLISECONDS = 400;

export function RiskTab({ list }: { list: ShownList }): ReactNode {
  const { graph, run } = list;
  const [column, setColumn] = useState<string | null>(null);
  const [typed, setTyped] = useState('70');
  const percent = Number.parseFloat(useDebounced(typed, TYPING_MILLISECONDS));
  const valid = column !== null || (percent >= 0 && percent <= 100);
  const rate = column === null ? percent / 100 : { column };
  const request = valid ? { ...prefixOf(list), rate } : null;
  const risk = useReply('insights.risk', request, { version: run.answers });
  const numeric = graph.columns.filter(({ numeric }) => numeric).map(({ name }) => name);

  return (
    <>
      <Flex align="center" gap="2" wrap="wrap">
        <Text weight="medium">Not everyone will say yes. Acceptance rate:</Text>
        {numeric.length > 0 && (
          <Choice
            label="Where the rate comes from"
            value={column}
            options={[{ value: null, title: 'The same for all' }, ...optionsOf(numeric)]}
            onChange={setColumn}
          />
        )}
        {column === null && (
          <TextField.Root
            type="number"
            min={0}
            max={100}
            step="any"
            aria-label="Acceptance rate in percent"
            aria-invalid={!valid}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
            style={{ width: 84 }}
          >
            <TextField.Slot side="right">%</TextField.Slot>
          </TextField.Root>
        )}
        {answersOf(list).length > 0 && (
          <Text color="gray">Answers already given count as certain.</Text>
        )}
      </Flex>
      <InlineError error={valid ? risk.error : 'Give a rate from 0 to 100 percent.'} />
      {risk.isLoading && <Loading>Playing the campaign many times over…</Loading>}
      {risk.data && <RiskReport risk={risk.data} />}
    </>
  );
}
