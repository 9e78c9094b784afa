/**
 * A mistake that the user can mend. The message is one line with the cause and the cure; the
 * command line prints it without a stack trace and exits with status 2.
 */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
