import { withFlags } from '../wording';
import { clearProgress } from './progress-bar';

export const EXIT_STATUS = { done: 0, failed: 1, badInput: 2, interrupted: 130 } as const;

/** Would move the cursor, start an escape sequence or reverse the rest of the line. */
const UNPRINTABLE = /[^\x20-\x7e\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** One line that does nothing to a terminal but show. The escapes are those of JSON. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escaped);
}

/** The command's result on standard output: one JSON value, or lines for people. */
export function printResult(
  flags: { json?: boolean },
  value: unknown,
  lines: () => string[],
): void {
  clearProgress();
  const shown = flags.json ? [JSON.stringify(value)] : lines();
  process.stdout.write(`${shown.map(printable).join('\n')}\n`);
}

/** A warning, hint or error, on standard error. */
export function note(message: string): void {
  clearProgress();
  process.stderr.write(`${printable(withFlags(message))}\n`);
}

/** A reader that leaves early, as `head` does, is no failure and must not cut a save short. */
export function watchOutput(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    note(`holdfast: Cannot write the result: ${error.message}`);
    process.exitCode ||= EXIT_STATUS.failed;
  });
}
