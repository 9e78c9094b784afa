import { Grid } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { GRAPH_FORMATS, type ImportPreview } from '../../src-shared/imports';
import { optionsOf, type Option } from '../components/choice';
import { ChoiceField } from '../components/field';
import { CONTROLS } from '../text/controls';
import { FORMAT_TITLES } from './format-titles';
import { DELIMITERS, ENCODINGS, HEADERS, orDetect } from './reading-options';
import { typedRecipe, type TypedRecipe } from './typed-recipe';

const FORMATS = GRAPH_FORMATS.map((value) => ({ value, title: FORMAT_TITLES[value] }));

/** In the order in which a file is read. Changing one unsettles those that depend on it. */
const DEPENDENTS: Partial<Record<keyof TypedRecipe, (keyof TypedRecipe)[]>> = {
  entry: ['format', 'sheet', 'delimiter', 'header', 'sourceColumn', 'targetColumn'],
  format: ['sheet', 'delimiter', 'header', 'sourceColumn', 'targetColumn'],
  sheet: ['header', 'sourceColumn', 'targetColumn'],
  encoding: ['sourceColumn', 'targetColumn'],
  delimiter: ['sourceColumn', 'targetColumn'],
  header: ['sourceColumn', 'targetColumn'],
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
  const unread = preview.problem !== null;
  const isText = inForce.format !== 'xlsx';
  const mayBeTable =
    unread && [undefined, 'edgelist', 'edge-table', 'xlsx'].includes(inForce.format);
  const columns = optionsOf(preview.columns);

  function field<Name extends keyof TypedRecipe>(
    name: Name,
    label: string,
    options: Option<TypedRecipe[Name]>[],
    applies = false,
  ): ReactNode {
    if (!applies && inForce[name] === undefined) return null;
    const unsettled: string[] = [name, ...(DEPENDENTS[name] ?? [])];
    const kept = Object.fromEntries(
      Object.entries(chosen).filter(([key]) => !unsettled.includes(key)),
    );
    return (
      <ChoiceField
        label={label}
        value={inForce[name]}
        options={orDetect(options)}
        disabled={disabled}
        onChange={(value) => onChange(value === undefined ? kept : { ...kept, [name]: value })}
      />
    );
  }

  return (
    <Grid columns="4" gap="3">
      {field('entry', CONTROLS.entry, optionsOf(preview.entries), preview.entries.length > 1)}
      {field('format', CONTROLS.format, FORMATS, true)}
      {field('encoding', CONTROLS.encoding, ENCODINGS, unread && isText)}
      {field('sheet', 'Sheet', optionsOf(preview.sheets), preview.sheets.length > 0)}
      {field('delimiter', CONTROLS.delimiter, DELIMITERS, mayBeTable && isText)}
      {field('header', CONTROLS.header, HEADERS, mayBeTable)}
      {field('sourceColumn', CONTROLS['source-column'], columns, mayBeTable && columns.length > 0)}
      {field('targetColumn', CONTROLS['target-column'], columns, mayBeTable && columns.length > 0)}
    </Grid>
  );
}
