import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { THEMES } from '../../src-shared/api/host';
import type { Log } from './log';

const bounds = z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() });

const recent = z.object({
  path: z.string(),
  screen: z.string().nullable(),
  /** By graph: the file that it was read from on this computer. The workspace itself keeps no path. */
  sources: z.record(z.string(), z.string()).optional(),
});

// Each field falls back by itself, so one that is damaged does not cost the others.
const schema = z.object({
  theme: z.enum(THEMES).catch('system'),
  window: z.object({ bounds, maximized: z.boolean() }).nullable().catch(null),
  /** The workspace that opens at launch. */
  lastWorkspace: z.string().nullable().catch(null),
  /** Newest first. */
  recent: z.array(recent).catch([]),
  /** Where the last dialog ended, and the next one starts. */
  lastFolder: z.string().nullable().catch(null),
});

export type PreferenceValues = z.infer<typeof schema>;

/** What the app remembers between launches, apart from workspaces. */
export class Preferences {
  private readonly path: string;
  private current: PreferenceValues;

  constructor(
    private readonly folder: string,
    private readonly log: Log,
  ) {
    this.path = join(folder, 'holdfast-preferences.json');
    this.current = this.read();
  }

  get values(): Readonly<PreferenceValues> {
    return this.current;
  }

  /** The change holds until the app quits even if it cannot be saved. */
  update(change: Partial<PreferenceValues>): void {
    this.current = { ...this.current, ...change };
    try {
      mkdirSync(this.folder, { recursive: true });
      // Not write-file-atomic: it resets the handler of SIGTERM by which Electron quits in order.
      writeFileSync(`${this.path}.new`, JSON.stringify(this.current, null, 2));
      renameSync(`${this.path}.new`, this.path);
    } catch (error) {
      this.log.failure('Saving the preferences', error);
    }
  }

  private read(): PreferenceValues {
    try {
      return schema.parse(JSON.parse(readFileSync(this.path, 'utf8')));
    } catch {
      return schema.parse({});
    }
  }
}
