import { existsSync } from 'node:fs';
import { InputError } from '../../src-shared/errors';
import type { Service } from '../jobs/service/service';
import { realPath } from '../workspace/location';

/** The one workspace that the window shows. Changes take turns, since closing has to wait for runs. */
export class OpenWorkspace {
  private current: { path: string; service: Service } | null = null;
  private lastChange: Promise<unknown> = Promise.resolve();

  constructor(private readonly startService: (path: string, create: boolean) => Service) {}

  get path(): string | null {
    return this.current?.path ?? null;
  }

  get notice(): string | null {
    return this.current?.service.notice ?? null;
  }

  get isRunning(): boolean {
    return this.current?.service.isRunning ?? false;
  }

  /** Waits for a change in hand, so that no request reaches a workspace that is closing. */
  async service(): Promise<Service> {
    await this.lastChange;
    if (!this.current) throw new InputError('No workspace is open. Create or open one first.');
    return this.current.service;
  }

  /** If the file cannot be opened, the workspace that was open stays so. Returns its real path. */
  open(path: string, create: boolean): Promise<string> {
    return this.inTurn(async () => {
      if (existsSync(path) && realPath(path) === this.path) return this.path;
      const service = this.startService(path, create);
      const previous = this.current;
      this.current = { path: realPath(path), service };
      await previous?.service.close();
      return this.current.path;
    });
  }

  /** Pauses and saves its runs. */
  close(): Promise<void> {
    return this.inTurn(async () => {
      const previous = this.current;
      this.current = null;
      await previous?.service.close();
    });
  }

  private inTurn<Result>(change: () => Promise<Result>): Promise<Result> {
    const result = this.lastChange.then(change);
    this.lastChange = result.catch(() => {});
    return result;
  }
}
