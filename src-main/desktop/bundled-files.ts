import { join } from 'node:path';

// Every built module lies in out/main, in a checkout and in an installed app alike.
const BUILT = import.meta.dirname;
const ROOT = join(BUILT, '..', '..');

export const BUNDLED = {
  jobWorker: join(BUILT, 'job-worker.js'),
  engineThread: join(BUILT, 'engine-thread.js'),
  preload: join(ROOT, 'out', 'preload', 'preload.cjs'),
  renderer: join(ROOT, 'out', 'renderer'),
  samples: join(ROOT, 'samples'),
};
