import * as z from 'zod/mini';
import { create } from 'zustand';
import { call } from './requests';
import { toastError } from './toasts';

const id = z.int();

const screen = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('welcome') }),
  z.object({ kind: z.literal('graph'), graph: id }),
  /** `like` is the run whose settings the form starts from. */
  z.object({ kind: z.literal('new-run'), graph: id, like: z.optional(id) }),
  z.object({ kind: z.literal('history'), graph: id }),
  z.object({ kind: z.literal('compare'), graph: id, runs: z.array(id) }),
  /** `run` is of this graph, or of one that it is the update of. */
  z.object({ kind: z.literal('follow-up'), graph: id, run: z.optional(id) }),
  z.object({ kind: z.literal('backtest'), graph: id }),
  /** `start` is the list to show, if not the whole of the run's best. */
  z.object({
    kind: z.literal('run'),
    run: id,
    start: z.optional(z.object({ set: id, size: z.int() })),
  }),
]);

export type Screen = z.infer<typeof screen>;

export const WELCOME: Screen = { kind: 'welcome' };

/** Another version of the app may have written it, so anything unknown leads to the welcome. */
export function parseScreen(remembered: string | null): Screen {
  try {
    return screen.parse(JSON.parse(remembered ?? ''));
  } catch {
    return WELCOME;
  }
}

export const useScreen = create<Screen>(() => WELCOME);

export function navigate(screen: Screen): void {
  useScreen.setState(screen, true);
  call('app.rememberScreen', { screen: JSON.stringify(screen) }).catch(toastError);
}

export function restoreScreen(remembered: string | null): void {
  useScreen.setState(parseScreen(remembered), true);
}
