/** `assembly/lanes.ts` as WebAssembly, in base 64. The build writes `compiled.js`. */
export const COMPILED: string;
