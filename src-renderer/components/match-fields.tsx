import { Grid } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { MatchOptions } from '../../src-shared/imports';
import { OPTIONS } from '../../src-shared/options/mentions';
import { labelOf } from '../text/labels';
import { optionFields, TextInput, titled, type Option } from './field';

const KEYS: Option<MatchOptions['matchBy']>[] = [
  { value: undefined, title: 'Whichever fits' },
  ...titled(OPTIONS.matchBy.takes.choices),
];

/** What settles whom the entries of a list, or the rows of a table, mean. */
export function MatchFields(props: {
  options: MatchOptions;
  onChange: (change: MatchOptions) => void;
}): ReactNode {
  const { options, onChange } = props;
  const { choice, check } = optionFields(options, onChange);
  return (
    <>
      <Grid columns="2" gap="3">
        {choice('matchBy', KEYS)}
        <TextInput
          label={labelOf('idColumn')}
          placeholder="Detect"
          hint="Its name, or its number from 1."
          value={options.idColumn ?? ''}
          onChange={(text) => onChange({ idColumn: text || undefined })}
        />
      </Grid>
      {check('mergeAlike')}
    </>
  );
}
