import { Flex, Grid } from '@radix-ui/themes';
import type { ReactNode } from 'react';

import { CheckField, TextInput } from '../components/field';
import { Folded } from '../components/folded';
import { CONTROLS } from '../text/controls';
import type { RecipeProps } from './typed-recipe';

const CHECKS = [
  { name: 'mergeAlike', label: CONTROLS['merge-alike'] },
  { name: 'keepAlike', label: CONTROLS['keep-alike'] },
  { name: 'keepBots', label: CONTROLS['keep-bots'] },
  { name: 'keepZeroWeights', label: CONTROLS['keep-zero-weights'] },
  { name: 'keepNegative', label: CONTROLS['keep-negative'] },
] as const;
const NAMES = ['split', 'missing', 'phoneRegion', ...CHECKS.map(({ name }) => name)] as const;

/** Which cells are members. */
export function CellOptions({ typed, disabled, onChange }: RecipeProps): ReactNode {
  return (
    <Folded
      title="More options"
      summary="Several ids in a cell, missing values, look-alikes, bots"
      isNeeded={NAMES.some((name) => typed[name] !== undefined)}
    >
      <Grid columns="3" gap="3">
        <TextInput
          label={CONTROLS.split}
          placeholder="Detect"
          hint="'' for one id in each cell."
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
        <TextInput
          label={CONTROLS['phone-region']}
          placeholder="Such as GB"
          value={typed.phoneRegion ?? ''}
          disabled={disabled}
          onChange={(phoneRegion) => onChange({ phoneRegion })}
        />
      </Grid>
      <Flex gapX="5" gapY="2" wrap="wrap">
        {CHECKS.map(({ name, label }) => (
          <CheckField
            key={name}
            label={label}
            checked={typed[name]}
            disabled={disabled}
            onChange={(checked) => onChange({ [name]: checked })}
          />
        ))}
      </Flex>
    </Folded>
  );
}
