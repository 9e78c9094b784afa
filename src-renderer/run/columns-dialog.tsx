import { useState, type ReactNode } from 'react';
import type { RunDetail } from '../../src-shared/api';
import {
  EXPORT_CONTENTS,
  EXPORTS,
  usualColumns,
  type ExportContent,
} from '../../src-shared/exports';
import { ExportFields } from '../components/export-fields';
import { ChoiceField } from '../components/field';
import { FormModal } from '../components/modal';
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
  return (
    <FormModal
      title="Export with chosen columns"
      description="Each member’s id and label are always there. Tick the other columns of the member table that the reader needs."
      width={560}
      submit="Export"
      onSubmit={() => onExport(choice)}
      onClose={onClose}
    >
      <ExportFields
        names={exportable}
        extensions={EXPORTS[choice.content].extensions}
        choice={choice}
        onChange={(change) => setChoice({ ...choice, ...change })}
      >
        <ChoiceField
          label="What to export"
          value={choice.content}
          options={EXPORT_CONTENTS.map((value) => ({ value, title: EXPORTS[value].title }))}
          onChange={(chosen) => setChoice(usualFor(chosen))}
        />
      </ExportFields>
    </FormModal>
  );
}
