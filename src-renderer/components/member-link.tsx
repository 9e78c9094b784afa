/** The ways from a name to that member's page. */
import { UserRound } from 'lucide-react';
import { createContext, use, type ReactNode } from 'react';
import type { Member } from '../../src-shared/api';
import { openMemberPage, type MemberAddress } from '../state/navigation';
import { nameOf } from '../text/format';
import './member-link.css';

type Named = Pick<Member, 'id' | 'label'>;

/** Of which graph, and of which run, the names on the screen are. */
export const MemberScope = createContext<Omit<MemberAddress, 'id'> | null>(null);

export function useOpenMember(): (member: Pick<Member, 'id'>) => void {
  const scope = use(MemberScope);
  return ({ id }) => void (scope && openMemberPage({ ...scope, id }));
}

interface Props {
  member: Named;
  /** In a table, whose Enter key does the same. */
  isInRow?: boolean;
  /** By default the name. */
  text?: string | null;
}

export function MemberLink({ member, isInRow, text = nameOf(member) }: Props): ReactNode {
  const open = useOpenMember();
  if (!text) return null;
  return (
    <button
      type="button"
      className="member-link"
      tabIndex={isInRow ? -1 : undefined}
      title={text}
      onClick={() => open(member)}
    >
      {text}
    </button>
  );
}

/** Beside a name that a click selects. The table's Enter key does the same. */
export function MemberButton({ member }: { member: Named }): ReactNode {
  const open = useOpenMember();
  return (
    <button
      type="button"
      className="member-button"
      tabIndex={-1}
      aria-hidden
      title={`Open the page of ${nameOf(member)} (Enter)`}
      onClick={() => open(member)}
    >
      <UserRound size={13} />
    </button>
  );
}
