import { Button, Flex, Grid, Text } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import { FILTER_OPERATORS } from '../../src-shared/api/campaign-plan';
import { optionsOf } from '../components/choice';
import { ChoiceField, TextInput } from '../components/field';
import { FormModal } from '../components/modal';
import { InlineError } from '../components/notice';
import { useReply } from '../state/requests';
import { formatNumber } from '../text/format';
import { OPERATOR_TITLES, type FilterOperator, type ListPartProps } from './lists';

const OPERATORS = FILTER_OPERATORS.map((value) => ({ value, title: OPERATOR_TITLES[value] }));
const SUGGESTIONS = 12;

export function FilterDialog({ graph, title, onAdd, onClose }: ListPartProps): ReactNode {
  const { columns, labelColumn } = graph;
  const likeliest =
    columns.find(({ name, numeric }) => !numeric && name !== labelColumn) ?? columns[0];
  const [column, setColumn] = useState(likeliest.name);
  const [operator, setOperator] = useState<FilterOperator>('is');
  const [value, setValue] = useState('');
  const values = useReply('members.values', { graph: graph.id, column });
  const commonest = values.data?.filter((cell) => cell.value !== '').slice(0, SUGGESTIONS);

  return (
    <FormModal
      title={`${title}: filter on a column`}
      description="Adds every member whose cell fits."
      width={600}
      submit="Add"
      incomplete={value.trim() === '' && operator !== 'is' && operator !== 'is-not'}
      onSubmit={() => onAdd({ kind: 'filter', column, operator, value })}
      onClose={onClose}
    >
      <Grid columns="3" gap="3">
        <ChoiceField
          label="Column"
          value={column}
          options={optionsOf(columns.map(({ name }) => name))}
          onChange={(chosen) => {
            setColumn(chosen);
            setValue('');
          }}
        />
        <ChoiceField
          label="Condition"
          value={operator}
          options={OPERATORS}
          onChange={setOperator}
        />
        <TextInput label="Value" placeholder="An empty cell" value={value} onChange={setValue} />
      </Grid>
      <InlineError error={values.error} />
      <Flex gap="2" wrap="wrap" role="group" aria-label="Commonest values">
        {commonest?.map((cell) => (
          <Button
            key={cell.value}
            type="button"
            size="1"
            variant="soft"
            highContrast
            color={cell.value === value ? undefined : 'gray'}
            style={{ maxWidth: '100%' }}
            onClick={() => setValue(cell.value)}
          >
            <Text truncate>{cell.value}</Text>{' '}
            <Text weight="regular">· {formatNumber(cell.count)}</Text>
          </Button>
        ))}
      </Flex>
    </FormModal>
  );
}
