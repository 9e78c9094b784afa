import { Check, Phone, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Mark, Member, RunId, Stance, MemberStatus } from '../../src-shared/api';
import { STATUS_TITLES } from '../../src-shared/launches';
import { call } from '../state/requests';
import { toastError } from '../state/toasts';
import { nameOf } from '../text/format';
import './answer-marks.css';

export const MARKS = [
  { mark: 'contacted', icon: <Phone size={12} /> },
  { mark: 'accepted', icon: <Check size={13} /> },
  { mark: 'declined', icon: <X size={13} /> },
] as const;

export function takesMarks(status: MemberStatus | undefined): boolean {
  return status !== 'opted out' && status !== 'held out';
}

function record(run: RunId, id: string, answer: Mark | null): void {
  call('consents.answer', { run, ids: [id], answer }).catch(toastError);
}

/** Unanswered, accepted, declined, and round again. */
export function toggleAnswer(run: RunId, id: string, given: Stance | undefined): void {
  if (!takesMarks(given)) return;
  record(run, id, given === 'declined' ? null : given === 'accepted' ? 'declined' : 'accepted');
}

interface Props {
  run: RunId;
  member: Pick<Member, 'id' | 'label'>;
  given: MemberStatus | undefined;
  /** Only the selected row's marks are stops for the Tab key. */
  focusable: boolean;
  /** Where there is no room for it. */
  lacksContacted?: boolean;
}

/** Plain buttons: with several in every row, the theme's own make the list slow to follow a key. */
export function AnswerMarks({ run, member, given, focusable, lacksContacted }: Props): ReactNode {
  if (given && !takesMarks(given)) {
    return (
      <span className="not-asked" data-stance={given}>
        {STATUS_TITLES[given]}
      </span>
    );
  }
  const hasAnswered = given === 'accepted' || given === 'declined';
  return (
    <div className="answer-marks">
      {MARKS.slice(lacksContacted ? 1 : 0).map(({ mark, icon }) => (
        <button
          key={mark}
          type="button"
          className={mark}
          tabIndex={focusable ? 0 : -1}
          title={`${nameOf(member)} ${mark}`}
          aria-label={`${nameOf(member)} ${mark}`}
          aria-pressed={given === mark}
          disabled={mark === 'contacted' && hasAnswered}
          onClick={() => record(run, member.id, given === mark ? null : mark)}
        >
          {icon}
        </button>
      ))}
    </div>
  );
}
