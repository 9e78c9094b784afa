import { DropdownMenu } from '@radix-ui/themes';
import { Fragment, type ReactNode } from 'react';
import type { Prefix } from '../../src-shared/api/insights';
import { EXPORT_CONTENTS, EXPORTS, type ExportContent } from '../../src-shared/exports';
import { call } from '../state/bridge';
import { toast, toastError } from '../state/toasts';
import { countOf } from '../text/format';

const FORMAT_TITLES: Partial<Record<string, string>> = {
  csv: 'CSV',
  xlsx: 'Excel workbook',
  json: 'JSON',
  txt: 'Plain ids',
  graphml: 'GraphML, for Cytoscape',
  gexf: 'GEXF, for Gephi',
  html: 'Web page to share',
};

export function exportList(prefix: Prefix, content: ExportContent, extension: string): void {
  call('files.export', { ...prefix, content, extension })
    .then((saved) => saved && toast(`Exported ${saved.name}.`))
    .catch(toastError);
}

/** `children` is the button that opens the menu. */
export function ExportMenu({
  prefix,
  children,
}: {
  prefix: Prefix;
  children: ReactNode;
}): ReactNode {
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Content align="end" size="1">
        {EXPORT_CONTENTS.map((content, index) => (
          <Fragment key={content}>
            {index > 0 && <DropdownMenu.Separator />}
            <DropdownMenu.Group aria-label={EXPORTS[content].title}>
              <DropdownMenu.Label>
                {EXPORTS[content].title}
                {content === 'anchors' && ` (${countOf(prefix.size, 'anchor')})`}
              </DropdownMenu.Label>
              {EXPORTS[content].extensions.map((extension) => (
                <DropdownMenu.Item
                  key={extension}
                  shortcut={`.${extension}`}
                  onSelect={() => exportList(prefix, content, extension)}
                >
                  {FORMAT_TITLES[extension] ?? extension}
                </DropdownMenu.Item>
              ))}
            </DropdownMenu.Group>
          </Fragment>
        ))}
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
