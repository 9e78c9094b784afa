import type { ReactNode } from 'react';
import type { Role } from '../../../src-shared/api';
import { Mark } from '../../charts/legend';
import { usePalette } from '../../charts/palette';
import { roleEntry } from './roles';

export function RoleMark({ role }: { role: Role }): ReactNode {
  return <Mark {...roleEntry(usePalette(), role).mark} />;
}
