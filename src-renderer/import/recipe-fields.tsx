import { Button, Card, Flex, Grid, Spinner, Text } from '@radix-ui/themes';
import { CalendarRange } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { ImportOptions, ImportPreview } from '../../src-shared/imports';
import { mentions } from '../../src-shared/options/mentions';
import { describeRows, isSelective } from '../../src-shared/recipe';
import { Folded } from '../components/folded';
import { InlineError, Loading, Notice, ReadingNotes } from '../components/notice';
import { Hint, TextLink } from '../components/text';
import { countOf } from '../text/format';
import { ImportOptionFields } from './import-options';
import { SpanFields } from './span-fields';
import { CellOptions, TieOptions } from './tie-options';
import { typedRecipe, type TypedRecipe } from './typed-recipe';
import type { PreviewedRecipe } from './use-recipe-preview';

interface Props {
  typed: TypedRecipe;
  previewed: PreviewedRecipe;
  disabled: boolean;
  isBacktest?: boolean;
  onChange: (typed: TypedRecipe) => void;
}

/** All the options by which a file becomes a graph, with what speaks against those in force. */
export function RecipeFields({
  typed,
  previewed,
  disabled,
  isBacktest,
  onChange,
}: Props): ReactNode {
  const { preview, options, problem, failure, isCurrent, crowding } = previewed;
  // A recipe that has worked before is mostly opened for its span.
  const [startsFolded] = useState(isSelective(options));
  if (!preview)
    return failure ? <InlineError error={failure} /> : <Loading>Looking at the file…</Loading>;
  const change = (changed: TypedRecipe): void => onChange({ ...typed, ...changed });
  const fields = { typed, disabled, onChange: change };
  const doubts = {
    readings: previewed.readings,
    disabled: disabled || !isCurrent,
    onChoose: (cure: typeof options) => change(typedRecipe(cure)),
  };
  const { likelyTimeColumn } = preview;
  const reading = (
    <ImportOptionFields preview={preview} chosen={typed} disabled={disabled} onChange={onChange} />
  );
  return (
    <>
      {startsFolded ? (
        <Folded title="Reading the file" summary="Format, encoding, separator, who is tied to whom">
          {reading}
        </Folded>
      ) : (
        reading
      )}
      {likelyTimeColumn !== null && typed.timeColumn === undefined && (
        <Flex align="center" gap="2">
          <CalendarRange size={16} />
          <Text size="2">
            The column “{likelyTimeColumn}” holds times. As it stands, all rows count, and nothing
            shows who is leaving.
          </Text>
          <Button
            type="button"
            size="1"
            variant="soft"
            disabled={disabled}
            onClick={() => change({ timeColumn: likelyTimeColumn })}
          >
            Choose a span
          </Button>
        </Flex>
      )}
      <Folded
        title="Rows and ties"
        summary="A span of time, conditions, what makes a tie, groups"
        isNeeded={isSelective(options)}
      >
        <SpanFields {...fields} previewed={previewed} isBacktest={isBacktest} />
        <TieOptions
          {...fields}
          columns={preview.columns}
          asksForMark={mentions(problem, 'decimalMark')}
        />
      </Folded>
      {crowding && (
        <Notice tone="warning">
          {crowding.sentence}{' '}
          <TextLink onClick={() => change({ maxGroup: crowding.maxGroup })}>
            Pass over groups of more than {crowding.maxGroup}
          </TextLink>
        </Notice>
      )}
      <CellOptions {...fields} />
      <InlineError error={failure ?? (isSelective(options) ? null : problem)} />
      <Readings {...doubts} />
      <ReadingNotes notes={problem === null && !crowding ? preview.notes : []} />
    </>
  );
}

/** What a selective recipe makes of the whole file, or why it makes nothing. It belongs where it stays in sight. */
export function RecipeOutcome({
  previewed: { outcome, isCounting, problem },
}: Pick<Props, 'previewed'>): ReactNode {
  return (
    <Flex role="status" aria-label="Outcome" direction="column" flexGrow="1" minWidth="0" mr="2">
      {outcome?.rows && (
        <>
          <Text size="2" weight="medium">
            {countOf(outcome.vertices, 'member')} and {countOf(outcome.edges, 'tie')}
          </Text>
          <Hint>{describeRows(outcome.rows)}</Hint>
        </>
      )}
      <InlineError error={problem} />
      {isCounting && problem === null && (
        <Flex align="center" gap="2">
          <Spinner />
          <Text size="2" color="gray">
            Counting the whole file…
          </Text>
        </Flex>
      )}
    </Flex>
  );
}

interface ReadingsProps {
  readings: ImportPreview['readings'];
  disabled: boolean;
  onChoose: (change: ImportOptions) => void;
}

/** Where a file can be read in several ways: each with its first ties, to choose from. */
function Readings({ readings, disabled, onChoose }: ReadingsProps): ReactNode {
  if (readings.length === 0) return null;
  return (
    <Grid columns="2" gap="3">
      {readings.map(({ title, options, edges }) => (
        <Card key={title} role="group" aria-label={title}>
          <Flex gap="2" justify="between" align="start" mb="1">
            <Text size="2" weight="medium">
              {title}
            </Text>
            <Button
              type="button"
              size="1"
              variant="soft"
              disabled={disabled}
              onClick={() => onChoose(options)}
            >
              Read it this way
            </Button>
          </Flex>
          {edges.map((ends, at) => (
            <Hint key={at} as="p" mt="1">
              {ends.join(' — ')}
            </Hint>
          ))}
        </Card>
      ))}
    </Grid>
  );
}
