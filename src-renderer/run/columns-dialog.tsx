import { Flex, Grid, Text } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import type { RunDetail } from '../../src-shared/api';
import {
  EXPORT_CONTENTS,
  EXPORTS,
  EXTENSION_TITLES,
  usualColumns,
  VERBATIM_RISK,
  type ExportContent,
} from '../../src-shared/exports';
import { CheckField, ChoiceField } from '../components/field';
import { FormModal } from '../components/modal';
import { Notice } from '../components/notice';
import type { Request } from '../state/requests';

type Choice = Required<Omit<Request<'files.export'>, 'list'>>;

interface Props {
  run: RunDetail;
  onExport: (choice: Choice) => void;
  onClose: () => void;
}

export function ColumnsDialog({ run, onExport, onClose }: Props): ReactNode {
  const { exportable, plan } = run;
  // Each kind starts from its own usual columns, so that a call list's never slip into a report.
  const usualFor = (content: ExportContent): Choice => ({
    content,
    extension: EXPORTS[content].extensions[0],
    verbatim: false,
    columns: usualColumns(content, plan, exportable),
  });
  const [choice, setChoice] = useState(usualFor('anchors'));
  const { content, extension, verbatim, columns } = choice;
  const tick = (name: string, isTicked = false): void =>
    setChoice({
      ...choice,
      columns: exportable.filter((other) => (other === name ? isTicked : columns.includes(other))),
    });
  return (
    <FormModal
      title="Export with chosen columns"
      description="Each member’s id and label are always there. Tick the other columns of the member table that the reader needs."
      width={560}
      submit="Export"
      onSubmit={() => onExport(choice)}
      onClose={onClose}
    >
      <Grid columns="2" gap="3">
        <ChoiceField
          label="What to export"
          value={content}
          options={EXPORT_CONTENTS.map((value) => ({ value, title: EXPORTS[value].title }))}
          onChange={(chosen) => setChoice(usualFor(chosen))}
        />
        <ChoiceField
          label="Format"
          value={extension}
          options={EXPORTS[content].extensions
            .filter((value) => value !== 'txt')
            .map((value) => ({ value, title: EXTENSION_TITLES[value] ?? value }))}
          onChange={(chosen) => setChoice({ ...choice, extension: chosen, verbatim: false })}
        />
      </Grid>
      <Flex direction="column" gap="2" role="group" aria-label="Columns">
        <Text size="2" weight="medium">
          Columns
        </Text>
        <Grid columns="2" gap="2">
          {exportable.map((name) => (
            <CheckField
              key={name}
              label={name}
              checked={columns.includes(name)}
              onChange={(isTicked) => tick(name, isTicked)}
            />
          ))}
        </Grid>
      </Flex>
      {extension === 'csv' && (
        <CheckField
          label="For a CRM or mail tool: no apostrophe before a cell such as +4670123456"
          checked={verbatim}
          onChange={(isTicked) => setChoice({ ...choice, verbatim: isTicked === true })}
        />
      )}
      {verbatim && <Notice tone="warning">{VERBATIM_RISK}</Notice>}
    </FormModal>
  );
}
