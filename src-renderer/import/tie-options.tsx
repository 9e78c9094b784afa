import { Flex, Grid } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { RECIPE_OPTIONS } from '../../src-shared/options/recipe-options';
import { CheckField, optionFields, optionsOf, TextInput, titled } from '../components/field';
import { Folded } from '../components/folded';
import { orDetect } from '../components/reading-options';
import { labelOf } from '../text/labels';
import { strengthProblem, type RecipeProps } from './typed-recipe';

const DECIMAL_MARKS = orDetect(titled(RECIPE_OPTIONS.decimalMark.takes.choices));

type Props = RecipeProps & { columns: string[]; asksForMark: boolean };

/** Which rows count, and which pairs are then ties. */
export function TieOptions({ typed, columns, asksForMark, disabled, onChange }: Props): ReactNode {
  const { where = [], groups, weightColumn } = typed;
  const conditions = where.at(-1) === '' ? where : [...where, ''];
  const { choice, check } = optionFields(typed, onChange, disabled);
  const unit = groups ? 'shared group' : 'row';
  return (
    <>
      <Grid columns="4" gap="3">
        {conditions.map((condition, at) => (
          <TextInput
            key={at}
            label={at === 0 ? labelOf('where') : 'And where'}
            placeholder="rating > 0"
            value={condition}
            disabled={disabled}
            onChange={(text) =>
              onChange({
                where: conditions.slice(0, Math.max(where.length, at + 1)).with(at, text),
              })
            }
          />
        ))}
        <TextInput
          label={labelOf('minStrength')}
          placeholder={weightColumn === undefined || groups ? `1 ${unit}` : 'A sum above 0'}
          inputMode="decimal"
          value={typed.minStrength ?? ''}
          problem={strengthProblem(typed)}
          disabled={disabled}
          onChange={(minStrength) => onChange({ minStrength })}
        />
        {groups ? (
          <TextInput
            label={labelOf('maxGroup')}
            placeholder="Any size"
            inputMode="numeric"
            maxLength={9}
            value={typed.maxGroup ?? ''}
            disabled={disabled}
            onChange={(text) =>
              onChange({ maxGroup: Number(text.replace(/\D/g, '')) || undefined })
            }
          />
        ) : (
          choice('weightColumn', [
            { value: undefined, title: 'None: count rows' },
            ...optionsOf(columns),
          ])
        )}
        {(asksForMark || typed.decimalMark) && choice('decimalMark', DECIMAL_MARKS)}
      </Grid>
      <Flex gapX="5" gapY="2" wrap="wrap">
        <CheckField
          label={labelOf('mutual')}
          checked={typed.mutual && !groups}
          disabled={disabled || groups}
          onChange={(mutual) => onChange({ mutual })}
        />
        {check('groups')}
      </Flex>
    </>
  );
}

const CHECKS = ['mergeAlike', 'keepAlike', 'keepBots', 'keepZeroWeights', 'keepNegative'] as const;
const NAMES = ['split', 'missing', 'phoneRegion', ...CHECKS] as const;

/** Which cells are members. */
export function CellOptions({ typed, disabled, onChange }: RecipeProps): ReactNode {
  const { text, check } = optionFields(typed, onChange, disabled);
  return (
    <Folded
      title="More options"
      summary="Several ids in a cell, missing values, look-alikes, bots"
      isNeeded={NAMES.some((name) => typed[name] !== undefined)}
    >
      <Grid columns="3" gap="3">
        {text('split', { placeholder: 'Detect', hint: "'' for one id in each cell." })}
        <TextInput
          label={labelOf('missing')}
          placeholder="Detect"
          hint="With commas between; '' for none."
          value={typed.missing?.join(',') ?? ''}
          disabled={disabled}
          onChange={(list) => onChange({ missing: list.split(',') })}
        />
        {text('phoneRegion', { placeholder: 'Such as GB' })}
      </Grid>
      <Flex gapX="5" gapY="2" wrap="wrap">
        {CHECKS.map(check)}
      </Flex>
    </Folded>
  );
}
