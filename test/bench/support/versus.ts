/** One command, in turns with the same command of an earlier release if `--baseline` names one. */
import type { Options } from './options';
import { check, rounded } from './report';
import { sideBySide, timeIn, type Arguments, type Timed } from './whole-process';

interface Aims {
  /** How many times as fast as the release. */
  faster?: number;
  /** What the release is asked instead, where it lacks what is timed. */
  instead?: Arguments;
}

export function versusBaseline(
  what: string,
  args: Arguments,
  { baseline, repeats }: Pick<Options, 'baseline' | 'repeats'>,
  { faster, instead = args }: Aims = {},
): { ours: Timed; theirs?: Timed } {
  const earlier = baseline === undefined ? [] : [() => timeIn(baseline, instead)];
  const [ours, theirs] = sideBySide(repeats, args, ...earlier);
  console.log(`${what}: ${figuresOf(ours)}`);
  if (theirs) console.log(`         the baseline: ${figuresOf(theirs)}`);
  if (theirs && faster) check('  times as fast', theirs.seconds / ours.seconds, 'at least', faster);
  return { ours, theirs };
}

function figuresOf({ seconds, megabytes, result: { gain, expectedGain } }: Timed) {
  const gains = [gain && `gain ${gain}`, expectedGain && `expected ${expectedGain.toFixed(1)}`];
  return [`${rounded(seconds)} s`, `${rounded(megabytes)} MB`, ...gains].filter(Boolean).join(', ');
}
