import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import type { PickedFile } from '../../src-shared/api';
import { InputError } from '../../src-shared/errors';

/** The only way from the window to a file: a token for a path that the user picked or dropped. */
export class FileHandles {
  private readonly paths = new Map<string, string>();

  issue(path: string): PickedFile {
    const handle = randomUUID();
    this.paths.set(handle, path);
    return { handle, name: basename(path) };
  }

  resolve(handle: string): string {
    const path = this.paths.get(handle);
    if (path === undefined) throw new InputError('That file was not chosen here. Choose it again.');
    return path;
  }
}
