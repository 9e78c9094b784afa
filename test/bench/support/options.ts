export interface Options {
  files: string[];
  peer?: string;
  baseline?: string;
  repeats: number;
  full: boolean;
  time?: number;
  only?: string;
  out: string;
}

/** The budget of the paper's experiments. */
export const BUDGET = 100;
