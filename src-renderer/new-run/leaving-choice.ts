import type { GraphSummary } from '../../src-shared/api';
import type { Option } from '../components/field';
import type { TypedPlan } from './typed-plan';

type TypedLeaving = Pick<TypedPlan, 'leave' | 'leaveColumn'>;

const BY_COLUMN = 'column:';

/** One choice stands for two settings: the forecast, one chance for all, or a column. */
export function leavingChoice(
  { columns }: GraphSummary,
  { leave, leaveColumn }: TypedLeaving,
  hasForecast: boolean,
  onChange: (change: TypedLeaving) => void,
): { value: string; options: Option<string>[]; onChange: (value: string) => void } {
  const own = columns.filter(
    ({ name, numeric, ofActivity }) => name === leaveColumn || (numeric && !ofActivity),
  );
  const forecast = { value: 'forecast', title: 'As the forecast says' };
  const same = { value: 'same', title: 'The same chance for all' };
  const general = leave === forecast.value ? forecast : same;
  return {
    value: leaveColumn === null ? general.value : BY_COLUMN + leaveColumn,
    options: [
      ...(hasForecast || general === forecast ? [forecast] : []),
      same,
      ...own.map(({ name }) => ({ value: BY_COLUMN + name, title: `By ${name}` })),
    ],
    onChange: (value) =>
      onChange({
        leave: value === forecast.value ? value : '0',
        leaveColumn: value.startsWith(BY_COLUMN) ? value.slice(BY_COLUMN.length) : null,
      }),
  };
}

/** The field that goes with the choice, if any. */
export function leavingFieldOf({
  leave,
  leaveColumn,
}: TypedLeaving): 'leave' | 'defaultLeave' | null {
  if (leaveColumn !== null) return 'defaultLeave';
  return leave === 'forecast' ? null : 'leave';
}
