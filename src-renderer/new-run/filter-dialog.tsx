import { Button, Flex, Grid, Text } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import type { Filter, FilterOperator, GraphSummary } from '../../src-shared/api';
import { FILTER_OPERATORS } from '../../src-shared/api/list-part';
import { isNetworkColumn, NETWORK_COLUMNS, OPERATOR_TITLES } from '../../src-shared/filters';
import type { DateOrder } from '../../src-shared/options/recipe-options';
import { CheckField, ChoiceField, TextInput } from '../components/field';
import { FormModal } from '../components/modal';
import { InlineError } from '../components/notice';
import { DATE_ORDER_OPTIONS } from '../components/reading-options';
import { Refusal, useReply } from '../state/requests';
import { formatNumber } from '../text/format';
import { labelOf } from '../text/labels';
import type { ListPartProps } from './add-to-list';

const SUGGESTIONS = 12;
const DAY_OR_MONTH_FIRST = /^\d\d?[-/.]\d\d?[-/.]\d\d/;

type Subject = Pick<Filter, 'column' | 'ofNetwork'> & { title: string };

/** A table may have a "degree" of its own, so the network's say where they are from. */
function subjectsOf({ columns }: GraphSummary): Subject[] {
  return [
    ...NETWORK_COLUMNS.map((column) => ({
      column,
      ofNetwork: true,
      title: `${column === 'degree' ? 'ties' : column} in the network`,
    })),
    ...columns.map(({ name, ofActivity }) => ({
      column: name,
      title: name,
      ofNetwork: ofActivity || undefined,
    })),
  ];
}

/** A number that the network gives, and no column of cells. */
function isFigure({ column, ofNetwork = false }: Subject): boolean {
  return ofNetwork && isNetworkColumn(column);
}

function usualOperator(subject: Subject): FilterOperator {
  if (isFigure(subject)) return 'at-most';
  return subject.ofNetwork && subject.column !== 'quiet' ? 'at-least' : 'is';
}

export function FilterDialog({
  graph,
  title,
  onAdd,
  onClose,
  effect = 'Adds every member who fits.',
}: ListPartProps & { effect?: string }): ReactNode {
  const subjects = subjectsOf(graph);
  const category = graph.columns.findIndex(
    ({ name, numeric, ofActivity }) => !numeric && !ofActivity && name !== graph.labelColumn,
  );
  const [chosen, setChosen] = useState(category < 0 ? 0 : NETWORK_COLUMNS.length + category);
  const { column, ofNetwork } = subjects[chosen];
  const hasCells = !isFigure(subjects[chosen]);
  const [operator, setOperator] = useState(usualOperator(subjects[chosen]));
  const [value, setValue] = useState('');
  const [upTo, setUpTo] = useState('');
  const [dateOrder, setDateOrder] = useState<DateOrder>();
  const [isRefused, setRefused] = useState(false);
  const [allowsUnmatched, setAllowsUnmatched] = useState<true>();
  const values = useReply('members.values', hasCells ? { graph: graph.id, column } : null);
  const commonest = values.data?.filter((cell) => cell.value !== '').slice(0, SUGGESTIONS);
  const isRange = operator === 'between';
  const mayBeEmpty = hasCells && (operator === 'is' || operator === 'is-not');
  const mayBeDayOrMonth = commonest?.some((cell) => DAY_OR_MONTH_FIRST.test(cell.value));
  const operators = FILTER_OPERATORS.filter((one) => hasCells || one !== 'contains');

  async function add(): Promise<void> {
    const bounds = { value, ...(isRange && { upTo }), ...(mayBeDayOrMonth && { dateOrder }) };
    try {
      await onAdd({ kind: 'filter', column, ofNetwork, operator, ...bounds }, allowsUnmatched);
    } catch (error) {
      setRefused(error instanceof Refusal && error.offers('allowUnmatched'));
      throw error;
    }
  }

  return (
    <FormModal
      title={`${title}: filter`}
      description={`${effect} The coreness is that without anchors.`}
      width={680}
      submit="Add"
      incomplete={(value.trim() === '' && !mayBeEmpty) || (isRange && upTo.trim() === '')}
      onSubmit={add}
      onClose={onClose}
    >
      <Grid columns={`minmax(0, 2fr) repeat(${isRange ? 3 : 2}, minmax(0, 1.2fr))`} gap="3">
        <ChoiceField
          label="Column"
          value={chosen}
          options={subjects.map((subject, index) => ({ value: index, title: subject.title }))}
          onChange={(index) => {
            setChosen(index);
            setValue('');
            if (usualOperator(subjects[index]) !== usualOperator(subjects[chosen]))
              setOperator(usualOperator(subjects[index]));
          }}
        />
        <ChoiceField
          label="Condition"
          value={operator}
          options={operators.map((one) => ({ value: one, title: OPERATOR_TITLES[one] }))}
          onChange={setOperator}
        />
        <TextInput
          label="Value"
          placeholder={mayBeEmpty ? 'An empty cell' : ''}
          value={value}
          onChange={setValue}
        />
        {isRange && <TextInput label="And" value={upTo} onChange={setUpTo} />}
      </Grid>
      {mayBeDayOrMonth && (
        <ChoiceField
          label={labelOf('dateOrder')}
          value={dateOrder}
          options={DATE_ORDER_OPTIONS}
          onChange={setDateOrder}
        />
      )}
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
      {isRefused && (
        <CheckField
          label={labelOf('allowUnmatched')}
          checked={allowsUnmatched}
          onChange={setAllowsUnmatched}
        />
      )}
    </FormModal>
  );
}
