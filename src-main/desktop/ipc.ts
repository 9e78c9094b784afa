import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron';
import { ENDPOINTS, type EndpointName, type ReplyOrError } from '../../src-shared/api';
import { InputError, messageOf } from '../../src-shared/errors';
import { CHANNELS } from './channels';
import type { Dialogs } from './dialogs';
import type { Host } from './host';
import { acceptDrop, createHostHandlers } from './host-handlers';
import type { Log } from './log';
import { APP_ORIGIN } from './renderer-scheme';

/** Each handler takes its own kind of request, which `checkRequest` has seen to. */
type AnyHandlers = Partial<Record<EndpointName, (request: never) => unknown>>;

export function answerRequests(
  window: BrowserWindow,
  host: Host,
  dialogs: Dialogs,
  log: Log,
): void {
  const hostHandlers: AnyHandlers = createHostHandlers(host, dialogs);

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
  answer(CHANNELS.request, async (claimedName, claimedRequest) => {
    const [name, request] = checkRequest(claimedName, claimedRequest);
    const handlers: AnyHandlers =
      name in hostHandlers ? hostHandlers : (await host.workspace.service()).handlers;
    try {
      return await handlers[name]?.(request as never);
    } finally {
      // An import or a backtest has no event for its end: it is over when its request is answered.
      if (name.startsWith('graphs.') || name === 'later.backtest') host.refreshActivity();
    }
  });
}

function isFromPage({ senderFrame }: IpcMainInvokeEvent, window: BrowserWindow): boolean {
  return senderFrame === window.webContents.mainFrame && senderFrame.origin === APP_ORIGIN;
}

/** Passes a request only if it names an endpoint and fits that endpoint's schema. */
function checkRequest(name: unknown, request: unknown): [EndpointName, unknown] {
  if (!isEndpointName(name)) throw new InputError('The request was refused: no such endpoint.');
  const parsed = ENDPOINTS[name].request.safeParse(request);
  if (parsed.success) return [name, parsed.data];
  const { path, message } = parsed.error.issues[0];
  throw new InputError(`The request was refused: ${path.join('.') || name}: ${message}.`);
}

function isEndpointName(name: unknown): name is EndpointName {
  return typeof name === 'string' && Object.hasOwn(ENDPOINTS, name);
}
