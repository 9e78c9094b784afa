import { DropdownMenu } from '@radix-ui/themes';
import { Fragment, useState, type ReactNode } from 'react';
import type { ExportedList, RunDetail } from '../../src-shared/api';
import {
  EXPORT_CONTENTS,
  EXPORTS,
  EXTENSION_TITLES,
  extensionsInApp,
  VERBATIM_RISK,
  type ExportContent,
} from '../../src-shared/exports';
import { Menu } from './menu';
import { FormModal } from './modal';
import { Notice } from './notice';
import { call, type Request } from '../state/requests';
import { toastError, toastExport } from '../state/toasts';
import { countOf } from '../text/format';
import { ColumnsDialog } from './columns-dialog';

export function exportList(request: Request<'files.export'>): void {
  call('files.export', request).then(toastExport, toastError);
}

interface Props {
  run: RunDetail;
  list: ExportedList;
  /** By default all that the list has. */
  contents?: ExportContent[];
  /** The button that opens the menu. */
  children: ReactNode;
}

export function ExportMenu({ run, list, contents: offered, children }: Props): ReactNode {
  const [verbatim, setVerbatim] = useState<ExportContent | null>(null);
  const [isChoosing, setChoosing] = useState(false);
  const hasResults = 'launch' in list && run.launch?.isFollowedUp;
  const contents =
    offered ?? EXPORT_CONTENTS.filter((content) => content !== 'results' || hasResults);
  const size = 'size' in list ? list.size : 'anchors' in list && list.anchors.length;
  return (
    <>
      <Menu size="1" button={children}>
        {run.exportable.length > 0 && (
          <>
            <DropdownMenu.Item onSelect={() => setChoosing(true)}>
              Choose columns…
            </DropdownMenu.Item>
            <DropdownMenu.Separator />
          </>
        )}
        {contents.map((content, index) => (
          <Fragment key={content}>
            {index > 0 && <DropdownMenu.Separator />}
            <DropdownMenu.Group aria-label={EXPORTS[content].title}>
              <DropdownMenu.Label>
                {EXPORTS[content].title}
                {content === 'anchors' &&
                  (size === false ? ' of the campaign' : ` (${countOf(size, 'anchor')})`)}
              </DropdownMenu.Label>
              {extensionsInApp(content).map((extension) => (
                <DropdownMenu.Item
                  key={extension}
                  shortcut={`.${extension}`}
                  onSelect={() => exportList({ list, content, extension })}
                >
                  {EXTENSION_TITLES[extension] ?? extension}
                </DropdownMenu.Item>
              ))}
              {EXPORTS[content].extensions.includes('csv') && (
                <DropdownMenu.Item shortcut=".csv" onSelect={() => setVerbatim(content)}>
                  For a CRM or mail tool…
                </DropdownMenu.Item>
              )}
            </DropdownMenu.Group>
          </Fragment>
        ))}
      </Menu>
      {isChoosing && (
        <ColumnsDialog
          run={run}
          contents={contents}
          onExport={(choice) => exportList({ list, ...choice })}
          onClose={() => setChoosing(false)}
        />
      )}
      {verbatim !== null && (
        <FormModal
          title="Export a CSV without apostrophes"
          description="The usual CSV puts an apostrophe before a cell such as +4670123456 or @ann. This one holds every cell as it is."
          submit="Export"
          onSubmit={() => exportList({ list, content: verbatim, extension: 'csv', verbatim: true })}
          onClose={() => setVerbatim(null)}
        >
          <Notice tone="warning">{VERBATIM_RISK}</Notice>
        </FormModal>
      )}
    </>
  );
}
