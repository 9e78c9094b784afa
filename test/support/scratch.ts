import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder that lasts as long as the current test. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'holdfast-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return {
    folder,
    path: (name: string) => join(folder, name),
    /** Makes a folder of these files, whose names may have folders of their own. */
    writeAll(name: string, files: Record<string, string | Uint8Array>) {
      for (const [own, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name, own)), { recursive: true });
        writeFileSync(join(folder, name, own), content);
      }
      return join(folder, name);
    },
    write(name: string, content: string | Uint8Array) {
      writeFileSync(join(folder, name), content);
      return join(folder, name);
    },
  };
}
