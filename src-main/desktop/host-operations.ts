/** What needs the desktop: dialogs, preferences, and which workspace is open. Null is a cancelled dialog. */
import { existsSync } from 'node:fs';
import { basename, isAbsolute, join } from 'node:path';
import { Readable } from 'node:stream';
import { app, clipboard } from 'electron';
import { z } from 'zod';
import type { PickedFile } from '../../src-shared/api';
import { fileHandle, name, nothing, rowId, text } from '../../src-shared/api/common';
import { exportedList, THEMES } from '../../src-shared/api/host';
import { watchList } from '../../src-shared/api/members';
import { InputError } from '../../src-shared/errors';
import { EXPORT_CONTENTS, PRINT_PIXELS_PER_INCH } from '../../src-shared/exports';
import { SAMPLE_LOG } from '../../src-shared/samples';
import type { Operation, Signatures } from '../jobs/operations/operation';
import { replaceFile } from '../replace-file';
import { BUNDLED } from './bundled-files';
import { DIALOGS, exportDialog, PICK_DIALOGS, PICK_PURPOSES, type Dialogs } from './dialogs';
import type { Host } from './host';
import { isWorkspaceName, WORKSPACE_EXTENSION } from './launch-arguments';
import { printPdf } from './print-pdf';
import { withPrintSize } from './print-size';

interface HostContext {
  readonly host: Host;
  readonly dialogs: Dialogs;
}

function onDesktop<Request, Reply>(
  schema: z.ZodType<Request>,
  handle: (request: Request, context: HostContext) => Reply | Promise<Reply>,
): Operation<Request, 'desktop', HostContext, Reply> {
  return { schema, place: 'desktop', handle };
}

const exportedAs = z.strictObject({
  extension: z.string().regex(/^[a-z]{1,8}$/),
  verbatim: z.boolean().optional(),
  /** Of the member table. Without them the content has its usual ones. */
  columns: z.array(text).optional(),
});

export const HOST_OPERATIONS = {
  'app.state': onDesktop(nothing, (_, { host }) => host.state()),

  'app.rememberScreen': onDesktop(z.strictObject({ screen: text }), ({ screen }, { host }) =>
    host.rememberScreen(screen),
  ),

  'app.setTheme': onDesktop(z.strictObject({ theme: z.enum(THEMES) }), ({ theme }, { host }) =>
    host.setTheme(theme),
  ),

  'app.copy': onDesktop(z.strictObject({ text: z.string().max(50_000_000) }), ({ text }) =>
    clipboard.writeText(text),
  ),

  'workspace.create': onDesktop(nothing, async (_, { host, dialogs }) => {
    const path = await dialogs.save(DIALOGS.newWorkspace, 'Campaign');
    if (path === null) return null;
    if (existsSync(path)) {
      throw new InputError(
        `${basename(path)} already exists, and a new workspace never replaces one. ` +
          'Open it, or choose another name.',
      );
    }
    return host.open(path, { create: true });
  }),

  'workspace.open': onDesktop(nothing, async (_, { host, dialogs }) => {
    const path = await dialogs.open(DIALOGS.openWorkspace);
    return path === null ? null : host.open(path);
  }),

  'workspace.openRecent': onDesktop(z.strictObject({ key: text }), ({ key }, { host }) =>
    host.open(host.recent.pathOf(key)),
  ),

  /** Opens the app's own workspace, without a dialog, for the sample or a first dropped file. */
  'workspace.openDefault': onDesktop(nothing, (_, { host }) => {
    const path = join(app.getPath('userData'), `My workspace.${WORKSPACE_EXTENSION}`);
    return host.open(path, { create: !existsSync(path) });
  }),

  'workspace.saveCopy': onDesktop(nothing, async (_, { host, dialogs }) => {
    const service = await host.workspace.service();
    const path = await dialogs.save(DIALOGS.saveCopy, `${host.state().workspace?.name} copy`);
    return saveAs(path, (target) => service.saveCopy(target));
  }),

  'workspace.close': onDesktop(nothing, (_, { host }) => host.close()),

  'files.pick': onDesktop(
    z.strictObject({
      purpose: z.enum(PICK_PURPOSES),
      folder: z.boolean().optional(),
    }),
    async ({ purpose, folder }, { host, dialogs }) => {
      const path = await dialogs.open(folder ? DIALOGS.pickFolder : PICK_DIALOGS[purpose]);
      return path === null ? null : host.files.issue(path);
    },
  ),

  /** So that a backtest need not ask for the graph's file again. */
  'files.rememberSource': onDesktop(
    z.strictObject({ graph: rowId, file: fileHandle }),
    ({ graph, file }, { host }) => host.rememberSource(graph, file),
  ),

  /** Null if it is not known on this computer, or has gone. */
  'files.sourceOf': onDesktop(z.strictObject({ graph: rowId }), ({ graph }, { host }) =>
    host.sourceOf(graph),
  ),

  /** The bundled dated log. */
  'files.sampleLog': onDesktop(nothing, (_, { host }) =>
    host.files.issue(join(BUNDLED.samples, SAMPLE_LOG.file)),
  ),

  /** The dialog offers `extension` first; the name that the user gives decides the format. */
  'files.export': onDesktop(
    exportedAs.extend({ list: exportedList, content: z.enum(EXPORT_CONTENTS) }),
    async ({ extension, ...request }, { host, dialogs }) => {
      const service = await host.workspace.service();
      const { list, content } = request;
      const own = 'anchorSet' in list ? await service.perform('anchorSets.get', list) : list;
      const run = await service.perform('runs.get', { run: 'run' in own ? own.run : own.launch });
      const name = ('launch' in list && run.launch?.name) || run.name;
      const suggested = `${name} - ${'run' in list ? 'draft ' : ''}${content}`;
      const path = await dialogs.save(exportDialog(content, extension), suggested);
      if (path === null) return null;
      const notes = /\.pdf$/i.test(path)
        ? await service.printReport({ ...request, path }, printPdf)
        : await service.exportTo({ ...request, path });
      return { name: basename(path), notes };
    },
  ),

  'files.exportWatchList': onDesktop(
    exportedAs.extend({ list: watchList }),
    async ({ extension, ...request }, { host, dialogs }) => {
      const service = await host.workspace.service();
      const dialog = { ...exportDialog('anchors', extension), title: 'Export the watch list' };
      const path = await dialogs.save(dialog, 'Watch list');
      if (path === null) return null;
      return { name: basename(path), notes: await service.exportWatchList({ ...request, path }) };
    },
  ),

  'files.saveImage': onDesktop(
    z.strictObject({ name, png: z.base64().max(100_000_000) }),
    async ({ name, png }, { dialogs }) =>
      saveAs(await dialogs.save(DIALOGS.saveImage, name), (path) =>
        replaceFile(
          path,
          Readable.from([withPrintSize(Buffer.from(png, 'base64'), PRINT_PIXELS_PER_INCH)]),
        ),
      ),
  ),
};

export type HostOperations = Signatures<typeof HOST_OPERATIONS>;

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
