import { join } from 'node:path';
// The entry for plain Node, which unlike that for Electron sets up no IPC and no preload.
import logger from 'electron-log/node';

/** A record for fault reports. People pass it on, so nothing from a graph may be written to it. */
export class Log {
  readonly path: string;

  constructor(folder: string) {
    this.path = join(folder, 'holdfast.log');
    logger.transports.file.resolvePathFn = () => this.path;
    logger.transports.file.format = '{iso} {text}';
    logger.transports.console.level = false;
  }

  write(what: string, cause?: Error): void {
    logger.info(cause ? `${what}: ${describe(cause)}` : what);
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
