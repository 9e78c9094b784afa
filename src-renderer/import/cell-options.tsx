import { Flex, Grid } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { CheckField, TextInput } from '../components/field';
import { Folded } from '../components/folded';
import { CONTROLS } from '../text/controls';
import type { RecipeProps } from './typed-recipe';

const NAMES = ['split', 'missing', 'mergeAlike', 'keepZeroWeights', 'keepNegative'] as const;

/** Which cells are members. */
export function CellOptions({ typed, disabled, onChange }: RecipeProps): ReactNode {
  const check = (
    name: 'mergeAlike' | 'keepZeroWeights' | 'keepNegative',
    label: string,
  ): ReactNode => (
    <CheckField
      label={label}
      checked={typed[name]}
      disabled={disabled}
      onChange={(checked) => onChange({ [name]: checked })}
    />
  );
  return (
    <Folded
      title="More options"
      summary="Several ids in a cell, missing values, look-alikes"
      isNeeded={NAMES.some((name) => typed[name] !== undefined)}
    >
      <Grid columns="3" gap="3">
        <TextInput
          label={CONTROLS.split}
          placeholder="One id in each cell"
          value={typed.split ?? ''}
          disabled={disabled}
          onChange={(split) => onChange({ split })}
        />
        <TextInput
          label={CONTROLS.missing}
          placeholder="Detect"
          hint="With commas between; '' for none."
          value={typed.missing?.join(',') ?? ''}
          disabled={disabled}
          onChange={(text) => onChange({ missing: text.split(',') })}
        />
      </Grid>
      <Flex gapX="5" gapY="2" wrap="wrap">
        {check('mergeAlike', CONTROLS['merge-alike'])}
        {check('keepZeroWeights', CONTROLS['keep-zero-weights'])}
        {check('keepNegative', CONTROLS['keep-negative'])}
      </Flex>
    </Folded>
  );
}
