/** A lap may exceed its processor time by this much, for waiting on the disk or for a core. */
const MOST_IDLE_SECONDS = 2;

/**
 * Working time. On macOS and Windows even the monotonic clock runs while the computer sleeps, so
 * sleep is told by its sign instead: a long lap in which the process did next to nothing.
 */
export class WorkClock {
  private wall = wallSeconds();
  private processor = processorSeconds();

  constructor(private seconds: number) {}

  /** Ends a lap. Call it often. */
  read(): number {
    const [wall, processor] = [wallSeconds(), processorSeconds()];
    this.seconds += Math.min(wall - this.wall, processor - this.processor + MOST_IDLE_SECONDS);
    this.wall = wall;
    this.processor = processor;
    return this.seconds;
  }
}

function wallSeconds(): number {
  return performance.now() / 1e3;
}

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
