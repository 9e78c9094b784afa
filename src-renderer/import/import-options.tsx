import { Grid } from '@radix-ui/themes';
import { omit, range } from 'es-toolkit';
import { useState, type ReactNode } from 'react';
import { listOf, oneOrMore, type ImportPreview } from '../../src-shared/imports';
import { FORMAT_TITLES } from '../../src-shared/options/graph-formats';
import { ChoiceField, optionFields, optionsOf, titled, type Option } from '../components/field';
import { DELIMITERS, ENCODINGS, HEADERS, orDetect } from '../components/reading-options';
import { labelOf } from '../text/labels';
import { typedRecipe, type TypedRecipe } from './typed-recipe';

const FORMATS = titled(FORMAT_TITLES);
/** Undefined stands for a format that was not found. */
const MAY_HAVE_HEADER = [undefined, 'edgelist', 'edge-table', 'xlsx'];
const TABLES = [...MAY_HAVE_HEADER, 'json-rows', 'xml-rows', 'parquet', 'mbox'];
const ROW_KINDS = [
  { value: false, title: 'Two members' },
  { value: true, title: 'A message' },
];

const OF_PAIRS = ['sourceColumn', 'targetColumn'] as const;
const OF_REPLIES = ['authorColumn', 'messageColumn', 'parentColumn'] as const;
const COLUMNS = [...OF_PAIRS, ...OF_REPLIES];

/** In the order in which a file is read. Changing one unsettles those that depend on it. */
const DEPENDENTS: Partial<Record<keyof TypedRecipe, readonly (keyof TypedRecipe)[]>> = {
  entry: ['format', 'sheet', 'delimiter', 'header', ...COLUMNS],
  format: ['sheet', 'delimiter', 'header', ...COLUMNS],
  sheet: ['header', ...COLUMNS],
  encoding: COLUMNS,
  delimiter: COLUMNS,
  header: COLUMNS,
};

interface Props {
  preview: ImportPreview;
  chosen: TypedRecipe;
  disabled: boolean;
  onChange: (chosen: TypedRecipe) => void;
}

/** Shows what was detected, and lets each be changed. */
export function ImportOptionFields({ preview, chosen, disabled, onChange }: Props): ReactNode {
  const inForce = { ...typedRecipe(preview.detected), ...chosen };
  const [wantsReplies, setWantsReplies] = useState<boolean>();
  const has = (recipe: TypedRecipe, names: readonly (keyof TypedRecipe)[]): boolean =>
    names.some((name) => recipe[name] !== undefined);
  const isByReply = has(chosen, COLUMNS)
    ? has(chosen, OF_REPLIES)
    : (wantsReplies ?? has(inForce, OF_REPLIES));
  const unread = preview.problem !== null;
  const isText = !['xlsx', 'parquet', 'mbox'].includes(inForce.format ?? '');
  const mayBeDelimited = unread && MAY_HAVE_HEADER.includes(inForce.format);
  const hasColumns =
    preview.columns.length > 0 &&
    (unread ? TABLES.includes(inForce.format) : has(inForce, COLUMNS));
  const columns = optionsOf(preview.columns);

  function choose<Name extends keyof TypedRecipe>(name: Name, value: TypedRecipe[Name]): void {
    const kept = omit(chosen, [name, ...(DEPENDENTS[name] ?? [])]);
    onChange(value === undefined ? kept : { ...kept, [name]: value });
  }

  function field<Name extends keyof TypedRecipe>(
    name: Name,
    options: Option<TypedRecipe[Name]>[],
    applies = false,
  ): ReactNode {
    if (!applies && inForce[name] === undefined) return null;
    return optionFields(inForce, (change) => choose(name, change[name]), disabled).choice(
      name,
      orDetect(options),
    );
  }

  /** A field for each that is in force, and one more while `least` options are on offer. */
  function fields(
    name: 'sheet' | 'targetColumn',
    labels: string[],
    options: Option<string>[],
    least: number,
  ): ReactNode {
    const values = listOf(inForce[name]);
    const count = Math.max(1, values.length + Number(options.length >= least + values.length));
    return range(count).map((at) => (
      <ChoiceField
        key={at}
        label={labels[Math.min(at, 1)]}
        value={values.at(at)}
        options={at === 0 ? orDetect(options) : [{ value: undefined, title: 'None' }, ...options]}
        disabled={disabled}
        onChange={(value) => choose(name, oneOrMore(values.toSpliced(at, 1, ...listOf(value))))}
      />
    ));
  }

  return (
    <Grid columns="4" gap="3">
      {field('entry', optionsOf(preview.entries), preview.entries.length > 1)}
      {field('format', FORMATS, true)}
      {field('encoding', ENCODINGS, unread && isText)}
      {preview.sheets.length > 0 &&
        fields('sheet', [labelOf('sheet'), 'And sheet'], optionsOf(preview.sheets), 1)}
      {field('delimiter', DELIMITERS, mayBeDelimited && isText)}
      {field('header', HEADERS, mayBeDelimited)}
      {hasColumns && columns.length > 2 && (
        <ChoiceField
          label="Each row is"
          value={isByReply}
          options={ROW_KINDS}
          disabled={disabled}
          onChange={(replies) => {
            setWantsReplies(replies);
            onChange(omit(chosen, replies ? OF_PAIRS : OF_REPLIES));
          }}
        />
      )}
      {hasColumns && isByReply && (
        <>
          {field('authorColumn', columns, true)}
          {field('messageColumn', columns, true)}
          {field('parentColumn', columns, true)}
        </>
      )}
      {hasColumns && !isByReply && (
        <>
          {field('sourceColumn', columns, true)}
          {fields('targetColumn', [labelOf('targetColumn'), 'Also to column'], columns, 2)}
        </>
      )}
    </Grid>
  );
}
