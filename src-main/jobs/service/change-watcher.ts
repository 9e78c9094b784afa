import type { Topic } from '../../workspace/connection';
import { unlessFaulty } from '../../workspace/errors';
import type { Workspace } from '../../workspace/workspace';

const POLL_MS = 250;

/** Notices changes to a workspace, whichever process made them. */
export class ChangeWatcher {
  private readonly seen = new Map<Topic, string>();
  private readonly timer = setInterval(() => this.check(), POLL_MS).unref();

  constructor(
    private readonly workspace: Workspace,
    private readonly onChange: (topic: Topic) => void,
  ) {
    for (const topic of ['graphs', 'runs', 'consents'] as const) {
      this.seen.set(topic, unlessFaulty(() => this.stateOf(topic)) ?? '');
    }
  }

  check(): void {
    if (!this.workspace.db.isOpen) return;
    for (const [topic, before] of this.seen) {
      const now = unlessFaulty(() => this.stateOf(topic)) ?? before;
      this.seen.set(topic, now);
      if (now !== before) this.onChange(topic);
    }
  }

  stop(): void {
    clearInterval(this.timer);
  }

  /** An owner's death changes a run without any write. */
  private stateOf(topic: Topic): string {
    const owned = topic === 'runs' ? this.workspace.states.owned().map(({ id }) => id) : [];
    return [this.workspace.db.revision(topic), ...owned].join();
  }
}
