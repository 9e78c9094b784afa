import { argument, OPTIONS, worded } from '../../src-shared/options/mentions';
import { bareFlag } from '../../src-shared/options/option';

/** The message, with each option by its flag. */
export function withFlags(message: string): string {
  return worded(message, ({ name, value }) => {
    const own = bareFlag(OPTIONS[name]);
    if (value === undefined) return own;
    if (own === OPTIONS[name].flag) return value === 'false' ? own.replace('--', '--no-') : own;
    return `${own} ${argument(value)}`;
  });
}
