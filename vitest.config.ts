import { defineConfig } from 'vitest/config';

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
