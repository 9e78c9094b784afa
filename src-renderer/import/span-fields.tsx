import { Button, Flex, Grid, Text } from '@radix-ui/themes';
import { clamp } from 'es-toolkit';
import type { ReactNode } from 'react';
import { USUAL_AHEAD } from '../../src-shared/activity';
import { mentions } from '../../src-shared/options/mentions';
import { ACTIVITY_TITLES } from '../../src-shared/options/recipe-options';
import { BarChart } from '../charts/bar-chart';
import { optionFields, optionsOf, TextInput, titled } from '../components/field';
import { DATE_ORDER_OPTIONS } from '../components/reading-options';
import { Hint } from '../components/text';
import { labelOf } from '../text/labels';
import { barsOf, isPlainBound } from './timeline-bars';
import type { RecipeProps } from './typed-recipe';
import type { PreviewedRecipe } from './use-recipe-preview';

const CHART_HEIGHT = 136;

type Props = RecipeProps & {
  previewed: PreviewedRecipe;
  /** Its own months ahead say who counts as gone. */
  isBacktest?: boolean;
};

export function SpanFields(props: Props): ReactNode {
  const { typed, disabled, previewed, isBacktest, onChange } = props;
  const isDated = typed.timeColumn !== undefined;
  const hasTimes =
    isDated ||
    (typed.dateOrder ?? typed.timeZone) !== undefined ||
    mentions(previewed.problem, 'dateOrder');
  const taken = typed.activity ? null : previewed.outcome?.activity;
  const showsActivity =
    isDated ||
    (typed.activity ?? typed.ahead ?? previewed.preview?.detected.activity) !== undefined;
  const { text, choice } = optionFields(typed, onChange, disabled);
  // What was said of one column's times does not hold without it.
  const timeFields = optionFields(
    typed,
    (change) =>
      onChange(change.timeColumn ? change : { ...change, activity: undefined, ahead: undefined }),
    disabled,
  );
  const columns = optionsOf(previewed.preview?.columns ?? []);
  return (
    <>
      <Grid columns="5" gap="3">
        {timeFields.choice('timeColumn', [{ value: undefined, title: 'None' }, ...columns])}
        {isDated && text('since', { placeholder: 'The first row' })}
        {isDated && text('until', { placeholder: 'The last row' })}
        {hasTimes && text('timeZone', { placeholder: 'UTC' })}
        {hasTimes && choice('dateOrder', DATE_ORDER_OPTIONS)}
      </Grid>
      {isDated && (
        <div ref={bringIntoDialog}>
          <RowsOverTime {...props} />
        </div>
      )}
      {showsActivity && (
        <Grid columns="3" gap="3">
          {choice('activity', [
            {
              value: undefined,
              title: taken ? `Detect: ${ACTIVITY_TITLES[taken].toLowerCase()}` : 'Detect',
            },
            ...titled(ACTIVITY_TITLES),
          ])}
          {!isBacktest && (
            <TextInput
              label={labelOf('ahead')}
              placeholder={String(USUAL_AHEAD)}
              inputMode="numeric"
              maxLength={2}
              value={typed.ahead ?? ''}
              disabled={disabled}
              onChange={(text) => onChange({ ahead: Number(text.replace(/\D/g, '')) || undefined })}
            />
          )}
        </Grid>
      )}
    </>
  );
}

/** In a small window the chart would appear below the dialog's edge. */
function bringIntoDialog(chart: HTMLElement | null): void {
  if (chart?.closest('[role=dialog]')) chart.scrollIntoView({ block: 'nearest' });
}

function RowsOverTime({ typed, disabled, previewed, onChange }: Props): ReactNode {
  const { timeline, outcome, problem } = previewed;
  // A plain bound shows at once. What any other means is known when the rows have been counted.
  const boundOf = (bound = '', found?: string | null): string =>
    isPlainBound(bound) || bound === '' ? bound : (found ?? '');
  const since = boundOf(typed.since?.trim(), outcome?.rows?.firstDay);
  const until = boundOf(typed.until?.trim(), outcome?.rows?.lastDay);
  const bars = barsOf(timeline, (day) => day >= since && day.slice(0, until.length) <= until);
  if (bars.length === 0) {
    return problem === null ? (
      <Flex height={`${CHART_HEIGHT}px`} align="center" justify="center">
        <Text color="gray">Reading the times…</Text>
      </Flex>
    ) : null;
  }
  const periodAt = (place: number): string => bars[clamp(place, 0, bars.length - 1)].period;
  return (
    <BarChart
      title="Rows over time"
      description={`The rows from ${periodAt(0)} to ${periodAt(Infinity)}, with those in the span in colour.`}
      height={CHART_HEIGHT}
      legend={false}
      categories={bars.map(({ period }) => period)}
      bars={[
        { name: 'In the span', values: bars.map(({ inside }) => inside) },
        { name: 'Outside it', values: bars.map(({ outside }) => outside), color: 'line' },
      ]}
      actions={
        <>
          <Hint>Drag across the bars to choose a span.</Hint>
          {(typed.since || typed.until) && (
            <Button
              type="button"
              size="1"
              variant="ghost"
              disabled={disabled}
              onClick={() => onChange({ since: '', until: '' })}
            >
              All rows
            </Button>
          )}
        </>
      }
      onSweep={(from, to) => {
        if (!disabled) onChange({ since: periodAt(from), until: periodAt(to) });
      }}
    />
  );
}
