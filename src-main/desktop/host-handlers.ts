import { existsSync } from 'node:fs';
import { basename, isAbsolute, join } from 'node:path';
import { Readable } from 'node:stream';
import { app, clipboard } from 'electron';
import type { Handlers, PickedFile } from '../../src-shared/api/common';
import type { HOST_ENDPOINTS } from '../../src-shared/api/host';
import { InputError } from '../../src-shared/errors';
import { PRINT_PIXELS_PER_INCH } from '../../src-shared/exports';
import { SAMPLE_LOG } from '../../src-shared/samples';
import { withPrintSize } from './print-size';
import { replaceFile } from '../replace-file';
import { BUNDLED } from './bundled-files';
import { DIALOGS, exportDialog, PICK_DIALOGS } from './dialog-texts';
import type { Dialogs } from './dialogs';
import type { Host } from './host';
import { isWorkspaceName, WORKSPACE_EXTENSION } from './launch-arguments';

export function createHostHandlers(host: Host, dialogs: Dialogs): Handlers<typeof HOST_ENDPOINTS> {
  return {
    'app.state': () => host.state(),
    'app.rememberScreen': ({ screen }) => {
      host.rememberScreen(screen);
      return null;
    },
    'app.setTheme': ({ theme }) => {
      host.setTheme(theme);
      return null;
    },
    'app.copy': async ({ text }) => {
      await clipboard.writeText(text);
      return null;
    },

    'workspace.create': async () => {
      const path = await dialogs.save(DIALOGS.newWorkspace, 'Campaign');
      if (path === null) return null;
      if (existsSync(path)) {
        throw new InputError(
          `${basename(path)} already exists, and a new workspace never replaces one. ` +
            'Open it, or choose another name.',
        );
      }
      return host.open(path, { create: true });
    },
    'workspace.open': async () => {
      const path = await dialogs.open(DIALOGS.openWorkspace);
      return path === null ? null : host.open(path);
    },
    'workspace.openRecent': ({ key }) => host.open(host.recent.pathOf(key)),
    'workspace.openDefault': () => {
      const path = join(app.getPath('userData'), `My workspace.${WORKSPACE_EXTENSION}`);
      return host.open(path, { create: !existsSync(path) });
    },
    'workspace.saveCopy': async () => {
      const service = await host.workspace.service();
      const path = await dialogs.save(DIALOGS.saveCopy, `${host.state().workspace?.name} copy`);
      return saveAs(path, (target) => service.saveCopy(target));
    },
    'workspace.close': async () => {
      await host.close();
      return null;
    },

    'files.pick': async ({ purpose, folder }) => {
      const path = await dialogs.open(folder ? DIALOGS.pickFolder : PICK_DIALOGS[purpose]);
      return path === null ? null : host.files.issue(path);
    },
    'files.sampleLog': () => host.files.issue(join(BUNDLED.samples, SAMPLE_LOG.file)),
    'files.export': async ({ extension, ...request }) => {
      const service = await host.workspace.service();
      const { list, content } = request;
      const { run } = 'run' in list ? list : await service.handlers['anchorSets.get'](list);
      const { name } = await service.handlers['runs.get']({ run });
      const suggested = `${name} - ${'run' in list ? 'draft ' : ''}${content}`;
      const path = await dialogs.save(exportDialog(content, extension), suggested);
      if (path === null) return null;
      return { name: basename(path), notes: await service.exportTo({ ...request, path }) };
    },
    'files.saveImage': async ({ name, png }) =>
      saveAs(await dialogs.save(DIALOGS.saveImage, name), (path) =>
        replaceFile(
          path,
          Readable.from([withPrintSize(Buffer.from(png, 'base64'), PRINT_PIXELS_PER_INCH)]),
        ),
      ),
  };
}

export async function acceptDrop(host: Host, path: unknown): Promise<PickedFile | null> {
  if (typeof path !== 'string' || !isAbsolute(path)) {
    throw new InputError('That is not a file on this computer. Save it first, then drop it here.');
  }
  if (!isWorkspaceName(path)) return host.files.issue(path);
  await host.open(path);
  return null;
}

async function saveAs(
  path: string | null,
  write: (path: string) => Promise<unknown>,
): Promise<{ name: string } | null> {
  if (path === null) return null;
  await write(path);
  return { name: basename(path) };
}
