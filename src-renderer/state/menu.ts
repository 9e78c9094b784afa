import { useEffect, useEffectEvent } from 'react';
import type { MenuCommand } from '../../src-shared/api';

interface Registration {
  command: MenuCommand;
  run: () => void;
  fallback: boolean;
}

const registrations = new Set<Registration>();

export function runMenuCommand(command: MenuCommand): void {
  const takers = [...registrations].filter((taker) => taker.command === command);
  const taker = takers.findLast(({ fallback }) => !fallback) ?? takers.at(-1);
  taker?.run();
}

/** Takes a command while the component is shown. The last one shown wins; a fallback yields to all. */
export function useMenuCommand(command: MenuCommand, handler: () => void, fallback = false): void {
  const handle = useEffectEvent(handler);
  useEffect(() => {
    const registration = { command, run: () => handle(), fallback };
    registrations.add(registration);
    return () => void registrations.delete(registration);
  }, [command, fallback]);
}
