/** What the user sees of the app during some work: its stalls, and its reports of progress. */
import type { Holdfast } from '../../e2e/support/holdfast';
import { report, TARGETS } from './figures';

interface Watched {
  longestStall: number;
  stallTimer: ReturnType<typeof setInterval>;
  progress: { phase: string; at: number }[];
  stopListening: () => void;
}

/** Runs in the process that is watched. A timer that fires late shows how long that process was busy. */
function startTimer() {
  const watched = globalThis as unknown as Watched;
  const period = 10;
  let last = performance.now();
  watched.longestStall = 0;
  watched.stallTimer = setInterval(() => {
    const now = performance.now();
    watched.longestStall = Math.max(watched.longestStall, now - last - period);
    last = now;
  }, period);
}

function endTimer() {
  const watched = globalThis as unknown as Watched;
  clearInterval(watched.stallTimer);
  return watched.longestStall;
}

function startListening() {
  const watched = globalThis as unknown as Watched;
  watched.progress = [];
  watched.stopListening = window.holdfast.subscribe((event) => {
    const at = Date.now();
    if (event.type === 'import-progress') watched.progress.push({ phase: event.phase, at });
    if (event.type === 'run-progress') watched.progress.push({ phase: event.progress.phase, at });
  });
}

function endListening() {
  const watched = globalThis as unknown as Watched;
  watched.stopListening();
  return watched.progress;
}

export async function reportStalls(
  { page, electron }: Holdfast,
  during: string,
  work: () => Promise<unknown>,
) {
  await Promise.all([page.evaluate(startTimer), electron.evaluate(startTimer)]);
  await work();
  const [inWindow, inMain] = await Promise.all([
    page.evaluate(endTimer),
    electron.evaluate(endTimer),
  ]);
  report(`Longest stall of the window, ${during}`, inWindow, TARGETS.stall);
  report(`Longest stall of the main process, ${during}`, inMain, TARGETS.stall);
}

/** Reports the time that the work takes, and the progress that reaches the window meanwhile. */
export async function reportProgress(
  { page }: Holdfast,
  what: string,
  work: () => Promise<unknown>,
) {
  await page.evaluate(startListening);
  const start = Date.now();
  await work();
  const progress = await page.evaluate(endListening);
  const end = Date.now();

  const times = [start, ...progress.map(({ at }) => at), end];
  const silence = times.slice(1).reduce((most, at, index) => Math.max(most, at - times[index]), 0);
  const phases = new Set(progress.map(({ phase }) => phase));
  report(what, end - start);
  report(`  longest gap in ${progress.length} reports of progress`, silence);
  console.log(`    phases: ${[...phases].join('; ')}`);
}
