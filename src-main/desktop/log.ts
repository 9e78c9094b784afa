import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';

const MAX_BYTES = 1_000_000;

/** A record for fault reports. People pass it on, so nothing from a graph may be written to it. */
export class Log {
  readonly path: string;

  constructor(private readonly folder: string) {
    this.path = join(folder, 'holdfast.log');
  }

  write(what: string, cause?: Error): void {
    const line = cause ? `${what}: ${describe(cause)}` : what;
    try {
      mkdirSync(this.folder, { recursive: true });
      const size = statSync(this.path, { throwIfNoEntry: false })?.size ?? 0;
      if (size > MAX_BYTES) renameSync(this.path, join(this.folder, 'holdfast.old.log'));
      appendFileSync(this.path, `${new Date().toISOString()} ${line}\n`);
    } catch (error) {
      console.error(`The log cannot be written (${describe(error)}). ${line}`);
    }
  }

  failure(what: string, error: unknown): void {
    this.write(`${what} failed: ${describe(error)}`);
  }
}

/** The kind and the place of an error, without its message, which may quote an id or a cell. */
function describe(error: unknown): string {
  if (!(error instanceof Error)) return typeof error;
  const code = 'code' in error && typeof error.code === 'string' ? ` ${error.code}` : '';
  const { stack = '', message } = error;
  const frames = stack.includes(message) ? stack.replace(message, '').match(/\n {4}at .*/g) : null;
  return `${error.name}${code}${frames?.join('') ?? ''}`;
}
