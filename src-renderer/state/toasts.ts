import { create } from 'zustand';
import { messageOf } from '../../src-shared/errors';

export interface Toast {
  id: number;
  message: string;
  failed: boolean;
  undo?: () => Promise<unknown>;
}

const MOST_SHOWN = 3;
let lastId = 0;

export const useToasts = create<Toast[]>(() => []);

function show(content: Omit<Toast, 'id'>): void {
  useToasts.setState((shown) => [...shown, { ...content, id: ++lastId }].slice(-MOST_SHOWN), true);
}

export function toast(message: string, { undo }: Pick<Toast, 'undo'> = {}): void {
  show({ message, failed: false, undo });
}

/** For a failure with no place of its own, such as a menu command's. It stays until dismissed. */
export function toastError(error: unknown): void {
  show({ message: messageOf(error), failed: true });
}

export function dismissToast(id: number): void {
  useToasts.setState((shown) => shown.filter((other) => other.id !== id), true);
}

export function dismissToasts(): void {
  useToasts.setState([], true);
}
