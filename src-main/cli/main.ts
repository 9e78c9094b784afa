#!/usr/bin/env node
import { CommanderError } from 'commander';
import { InputError, messageOf } from '../../src-shared/errors';
import { createProgram } from './program';
import { interruption } from './terminal/interruption';
import { EXIT_STATUS, note, watchOutput } from './terminal/output';

function report(error: unknown): number {
  if (error instanceof CommanderError) {
    return error.exitCode === 0 ? EXIT_STATUS.done : EXIT_STATUS.badInput;
  }
  if (interruption.aborted && error instanceof Error && error.name === 'AbortError') {
    note('Interrupted.');
    return EXIT_STATUS.interrupted;
  }
  note(`holdfast: ${messageOf(error)}`);
  if (error instanceof InputError) return EXIT_STATUS.badInput;
  if (process.env.HOLDFAST_DEBUG) console.error(error);
  return EXIT_STATUS.failed;
}

watchOutput();
createProgram()
  .parseAsync(process.argv.slice(2), { from: 'user' })
  .catch((error: unknown) => {
    process.exitCode = report(error);
  });
