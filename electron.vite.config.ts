import react from '@vitejs/plugin-react';
import { defineConfig, type UserConfig } from 'electron-vite';

// The oldest runtimes that Holdfast is tested on: Node 20, and Electron 33 with its Chromium.
const NODE = 'node20';
const CHROMIUM = 'chrome130';

/** The libraries that are bundled ask that their licences travel with them. */
const license = { fileName: 'third-party-licences.md' };

const main: UserConfig['main'] = {
  // fflate's build for Node declares a `require`, which clashes with the one that electron-vite adds.
  // The other build lacks only the threads, which the xlsx writer does not use.
  resolve: { alias: [{ find: /^fflate$/, replacement: 'fflate/browser' }] },
  build: {
    target: NODE,
    license,
    rolldownOptions: {
      input: {
        desktop: 'src-main/desktop/main.ts',
        cli: 'src-main/cli/main.ts',
        'job-worker': 'src-main/jobs/worker-entry.ts',
        'engine-thread': 'src-main/engine/thread-entry.ts',
      },
      output: {
        // Chunks lie beside the entries, so `import.meta.url` leads to the same folder from any module.
        chunkFileNames: '[name]-[hash].js',
        // Every command needs most of these small modules, and one file loads sooner than thirty.
        codeSplitting: { groups: [{ name: 'shared', test: /src-shared[\\/](?!api)|es-toolkit/ }] },
      },
    },
  },
};

const preload: UserConfig['preload'] = {
  build: {
    target: NODE,
    rolldownOptions: {
      input: { preload: 'src-main/desktop/preload.ts' },
      // A sandboxed preload script cannot be an ES module.
      output: { format: 'cjs', entryFileNames: '[name].cjs' },
    },
  },
};

const renderer: UserConfig['renderer'] = {
  root: 'src-renderer',
  plugins: [react()],
  build: {
    target: CHROMIUM,
    minify: true,
    license,
    rolldownOptions: { input: 'src-renderer/index.html' },
  },
};

export default defineConfig(({ mode }) => {
  if (mode === 'main') return { main };
  if (mode === 'window') return { preload, renderer };
  return { main, preload, renderer };
});
