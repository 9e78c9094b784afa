import { Flex, Grid } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { ImportOptions } from '../../src-shared/imports';
import { CheckField, TextInput } from '../components/field';
import { Folded } from '../components/folded';
import { CONTROLS } from '../text/controls';

const NAMES = [
  'split',
  'missing',
  'where',
  'mergeAlike',
  'keepZeroWeights',
  'groups',
] as const satisfies (keyof ImportOptions)[];

/** The options without the blanks that typing leaves, or the quotes that a message shows. */
export function asMeant(typed: ImportOptions): ImportOptions {
  const unquoted = (text: string): string => text.replace(/^'(.*)'$/, '$1');
  const filled = (texts: string[] = []): string[] | undefined => {
    const trimmed = texts.map((text) => text.trim()).filter((text) => text !== '');
    return trimmed.length > 0 ? trimmed.map(unquoted) : undefined;
  };
  return {
    ...typed,
    split: (typed.split && unquoted(typed.split)) || undefined,
    missing: filled(typed.missing),
    where: filled(typed.where),
    maxGroup: typed.groups ? typed.maxGroup : undefined,
  };
}

interface Props {
  typed: ImportOptions;
  disabled: boolean;
  onChange: (typed: ImportOptions) => void;
}

/** Which rows are ties, and which cells are members. */
export function TieOptions({ typed, disabled, onChange }: Props): ReactNode {
  const change = (changed: ImportOptions): void => onChange({ ...typed, ...changed });
  const { where = [] } = typed;
  const conditions = where.at(-1) === '' ? where : [...where, ''];
  const check = (name: 'mergeAlike' | 'keepZeroWeights' | 'groups', label: string): ReactNode => (
    <CheckField
      label={label}
      checked={typed[name]}
      disabled={disabled}
      onChange={(checked) => change({ [name]: checked })}
    />
  );
  return (
    <Folded
      title="More options"
      summary="Several ids in a cell, missing values, look-alikes, conditions, groups"
      isNeeded={NAMES.some((name) => typed[name] !== undefined)}
    >
      <Grid columns="3" gap="3">
        <TextInput
          label={CONTROLS.split}
          placeholder="One id in each cell"
          value={typed.split ?? ''}
          disabled={disabled}
          onChange={(split) => change({ split })}
        />
        <TextInput
          label={CONTROLS.missing}
          placeholder="Detect"
          hint="With commas between; '' for none."
          value={typed.missing?.join(',') ?? ''}
          disabled={disabled}
          onChange={(text) => change({ missing: text.split(',') })}
        />
        {conditions.map((condition, at) => (
          <TextInput
            key={at}
            label={at === 0 ? CONTROLS.where : 'And where'}
            placeholder="rating > 0"
            value={condition}
            disabled={disabled}
            onChange={(text) =>
              change({ where: conditions.slice(0, Math.max(where.length, at + 1)).with(at, text) })
            }
          />
        ))}
        {typed.groups && (
          <TextInput
            label={CONTROLS['max-group']}
            placeholder="Any size"
            inputMode="numeric"
            maxLength={9}
            value={typed.maxGroup ?? ''}
            disabled={disabled}
            onChange={(text) => change({ maxGroup: Number(text.replace(/\D/g, '')) || undefined })}
          />
        )}
      </Grid>
      <Flex gapX="5" gapY="2" wrap="wrap">
        {check('mergeAlike', CONTROLS['merge-alike'])}
        {check('keepZeroWeights', CONTROLS['keep-zero-weights'])}
        {check('groups', CONTROLS.groups)}
      </Flex>
    </Folded>
  );
}
