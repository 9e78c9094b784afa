import { create } from 'zustand';
import { messageOf } from '../../src-shared/errors';

export interface Toast {
  id: number;
  message: string;
  /** Only news of a success goes away by itself. */
  tone: 'done' | 'warning' | 'failed';
  undo?: () => Promise<unknown>;
}

const MOST_SHOWN = 3;
let lastId = 0;

export const useToasts = create<Toast[]>(() => []);

function show(content: Omit<Toast, 'id'>): void {
  useToasts.setState((shown) => [...shown, { ...content, id: ++lastId }].slice(-MOST_SHOWN), true);
}

export function toast(message: string, { undo }: Pick<Toast, 'undo'> = {}): void {
  show({ message, tone: 'done', undo });
}

/** For what was assumed or left out along the way. It stays until dismissed. */
export function toastWarning(message: string): void {
  show({ message, tone: 'warning' });
}

/** Null is a cancelled dialog. */
export function toastExport(saved: { name: string; notes: string[] } | null): void {
  if (saved === null) return;
  const message = [`Exported ${saved.name}.`, ...saved.notes].join(' ');
  show({ message, tone: saved.notes.length > 0 ? 'warning' : 'done' });
}

/** For a failure with no place of its own, such as a menu command's. It stays until dismissed. */
export function toastError(error: unknown): void {
  show({ message: messageOf(error), tone: 'failed' });
}

export function dismissToast(id: number): void {
  useToasts.setState((shown) => shown.filter((other) => other.id !== id), true);
}

export function dismissToasts(): void {
  useToasts.setState([], true);
}
