import { Flex, Grid, Text } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { EXTENSION_TITLES, VERBATIM_RISK } from '../../src-shared/exports';
import { CheckField, ChoiceField } from './field';
import { Notice } from './notice';

export interface ExportChoice {
  extension: string;
  verbatim: boolean;
  columns: string[];
}

interface Props {
  /** Of the columns to choose from. */
  names: readonly string[];
  extensions: readonly string[];
  choice: ExportChoice;
  onChange: (change: Partial<ExportChoice>) => void;
  /** A field that stands before the format. */
  children?: ReactNode;
}

/** The format and the columns of an export. */
export function ExportFields({ names, extensions, choice, onChange, children }: Props): ReactNode {
  const { extension, verbatim, columns } = choice;
  const tick = (name: string, isTicked = false): void =>
    onChange({
      columns: names.filter((other) => (other === name ? isTicked : columns.includes(other))),
    });
  return (
    <>
      <Grid columns="2" gap="3">
        {children}
        <ChoiceField
          label="Format"
          value={extension}
          options={extensions
            .filter((value) => value !== 'txt')
            .map((value) => ({ value, title: EXTENSION_TITLES[value] ?? value }))}
          onChange={(chosen) => onChange({ extension: chosen, verbatim: false })}
        />
      </Grid>
      {names.length > 0 && (
        <Flex direction="column" gap="2" role="group" aria-label="Columns">
          <Text size="2" weight="medium">
            Columns
          </Text>
          <Grid columns="2" gap="2">
            {names.map((name) => (
              <CheckField
                key={name}
                label={name}
                checked={columns.includes(name)}
                onChange={(isTicked) => tick(name, isTicked)}
              />
            ))}
          </Grid>
        </Flex>
      )}
      {extension === 'csv' && (
        <CheckField
          label="For a CRM or mail tool: no apostrophe before a cell such as +4670123456"
          checked={verbatim}
          onChange={(isTicked) => onChange({ verbatim: isTicked === true })}
        />
      )}
      {verbatim && <Notice tone="warning">{VERBATIM_RISK}</Notice>}
    </>
  );
}
