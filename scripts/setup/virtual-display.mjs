import { runInTerminal, tool } from './shell.mjs';

/**
 * Runs a Node script that opens windows. On Linux they go to a display of their own, whose size is
 * known and where they take no one's focus.
 * @param {string[]} args
 * @param {Record<string, string>} variables Added to the environment.
 * @returns {number} Its exit status.
 */
export function runWithDisplay(args, variables) {
  const env = { ...process.env, ...variables };
  if (process.platform !== 'linux') return runInTerminal(process.execPath, args, { env });
  // By default the display resets when its last app quits, and turns away one that is just starting.
  const display = ['--auto-servernum', '--server-args=-screen 0 1920x1200x24 -noreset'];
  return runInTerminal('xvfb-run', [...display, process.execPath, ...args], {
    env: { ...env, WAYLAND_DISPLAY: undefined, XDG_SESSION_TYPE: 'x11' },
  });
}

/**
 * @param {string[]} args
 * @param {Record<string, string>} variables They tell test/e2e/support which app to start.
 * @returns {number} Its exit status.
 */
export function runPlaywright(args, variables) {
  return runWithDisplay([tool('@playwright/test', 'playwright'), 'test', ...args], variables);
}
