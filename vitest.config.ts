import { defineConfig } from 'vitest/config';
import { ensureAssembled } from './scripts/setup/assembly.mjs';

ensureAssembled();

export default defineConfig({
  test: {
    include: ['test/unit/**/*.test.{ts,tsx}'],
    maxWorkers: '100%',
    // Node does not import WebAssembly by itself.
    server: { deps: { inline: ['chardetng-wasm'] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
