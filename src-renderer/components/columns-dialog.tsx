import { useState, type ReactNode } from 'react';
import type { RunDetail } from '../../src-shared/api';
import {
  EXPORTS,
  extensionsInApp,
  usualColumns,
  type ExportContent,
} from '../../src-shared/exports';
import { ExportFields } from './export-fields';
import { ChoiceField } from './field';
import { FormModal } from './modal';
import type { Request } from '../state/requests';

type Choice = Required<Omit<Request<'files.export'>, 'list'>>;

interface Props {
  run: RunDetail;
  contents: ExportContent[];
  onExport: (choice: Choice) => void;
  onClose: () => void;
}

export function ColumnsDialog({ run, contents, onExport, onClose }: Props): ReactNode {
  const { exportable, callListColumns, plan } = run;
  // Each kind starts from its own usual columns, so that a call list's never slip into a report.
  const usualFor = (content: ExportContent): Choice => ({
    content,
    extension: extensionsInApp(content)[0],
    verbatim: false,
    columns: content === 'anchors' ? callListColumns : usualColumns(content, plan, exportable),
  });
  const [choice, setChoice] = useState(usualFor(contents[0]));
  return (
    <FormModal
      title="Export with chosen columns"
      description="Each member’s id and label are always there. Tick the other columns of the member table that the reader needs. Later call lists keep the choice."
      width={560}
      submit="Export"
      onSubmit={() => onExport(choice)}
      onClose={onClose}
    >
      <ExportFields
        names={exportable}
        extensions={extensionsInApp(choice.content)}
        choice={choice}
        onChange={(change) => setChoice({ ...choice, ...change })}
      >
        <ChoiceField
          label="What to export"
          value={choice.content}
          options={contents.map((value) => ({ value, title: EXPORTS[value].title }))}
          onChange={(chosen) => setChoice(usualFor(chosen))}
        />
      </ExportFields>
    </FormModal>
  );
}
