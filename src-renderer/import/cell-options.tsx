import { Flex, Grid } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { TextInput } from '../components/field';
import { Folded } from '../components/folded';
import { optionFields } from '../components/option-fields';
import { labelOf } from '../text/labels';
import type { RecipeProps } from './typed-recipe';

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
