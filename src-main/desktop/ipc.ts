import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron';
import type { ZodType } from 'zod';
import type { ReplyOrError } from '../../src-shared/api';
import { InputError, messageOf } from '../../src-shared/errors';
import { OPERATIONS, type RequestTo } from '../jobs/operations';
import { CHANNELS } from './channels';
import type { Dialogs } from './dialogs';
import type { Host } from './host';
import { acceptDrop, HOST_OPERATIONS } from './host-operations';
import type { Log } from './log';
import { APP_ORIGIN } from './renderer-scheme';

export function answerRequests(
  window: BrowserWindow,
  host: Host,
  dialogs: Dialogs,
  log: Log,
): void {
  function answer(channel: string, handle: (...args: unknown[]) => Promise<unknown>): void {
    ipcMain.handle(channel, async (event, ...args: unknown[]): Promise<ReplyOrError<unknown>> => {
      try {
        if (!isFromPage(event, window)) throw new Error('The request was refused: unknown sender.');
        return { ok: true, value: await handle(...args) };
      } catch (error) {
        if (!(error instanceof InputError)) log.failure('A request', error);
        return { ok: false, message: messageOf(error) };
      }
    });
  }

  answer(CHANNELS.drop, (path) => acceptDrop(host, path));
  answer(CHANNELS.request, async (name, claimed) => {
    if (isKeyOf(HOST_OPERATIONS, name)) {
      const { schema, handle } = HOST_OPERATIONS[name];
      // The compiler cannot tell that this schema and this handler belong to one operation.
      return handle(checked<unknown>(schema, name, claimed) as never, { host, dialogs });
    }
    if (!isKeyOf(OPERATIONS, name))
      throw new InputError('The request was refused: no such operation.');
    const request = checked<RequestTo<typeof name>>(OPERATIONS[name].schema, name, claimed);
    const service = await host.workspace.service();
    // An import or a backtest has no event for its end: it is over when its request is answered.
    return service.perform(name, request).finally(() => host.refreshActivity());
  });
}

function isFromPage({ senderFrame }: IpcMainInvokeEvent, window: BrowserWindow): boolean {
  return senderFrame === window.webContents.mainFrame && senderFrame.origin === APP_ORIGIN;
}

/** Passes what the page has sent only if it fits the operation's schema. */
function checked<Request>(schema: ZodType<Request>, name: string, claimed: unknown): Request {
  const parsed = schema.safeParse(claimed);
  if (parsed.success) return parsed.data;
  const { path, message } = parsed.error.issues[0];
  throw new InputError(`The request was refused: ${path.join('.') || name}: ${message}.`);
}

function isKeyOf<Table extends object>(table: Table, name: unknown): name is keyof Table {
  return typeof name === 'string' && Object.hasOwn(table, name);
}
