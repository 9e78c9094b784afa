/** The exit status of a script that got through, with a figure over its target. */
export const TARGET_MISSED = 3;

/** In milliseconds. */
export const TARGETS = { launch: 2000, neighborhood: 500, stall: 200, pause: 1000 };

export function report(what: string, milliseconds: number, target?: number) {
  const missed = target !== undefined && milliseconds > target;
  if (missed) process.exitCode = TARGET_MISSED;
  const verdict = target === undefined ? '' : `  ${missed ? 'OVER' : 'within'} ${target} ms`;
  console.log(`  ${what.padEnd(56)}${milliseconds.toFixed(0).padStart(9)} ms${verdict}`);
}

export async function timed(work: () => Promise<unknown>) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
