import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Answer, Stance } from '../../../src-shared/api/runs';
import { call } from '../../state/requests';
import { toastError } from '../../state/toasts';

const MARKS = [
  { answer: 'accepted', icon: <Check size={13} /> },
  { answer: 'declined', icon: <X size={13} /> },
] as const;

export function recordAnswer(run: number, id: string, answer: Answer | null): void {
  call('consents.answer', { run, ids: [id], answer }).catch(toastError);
}

/** Unanswered, accepted, declined, and round again. No answer undoes an opt-out. */
export function toggleAnswer(run: number, id: string, given: Stance | undefined): void {
  if (given === undefined) recordAnswer(run, id, 'accepted');
  else if (given !== 'opted out') recordAnswer(run, id, given === 'accepted' ? 'declined' : null);
}

interface MarksProps {
  name: string;
  given: Stance | undefined;
  /** Only the selected row's marks are stops for the Tab key. */
  focusable: boolean;
  onAnswer: (answer: Answer | null) => void;
}

/** Plain buttons: with two in every row, the theme's own make the list slow to follow a key. */
export function AnswerMarks({ name, given, focusable, onAnswer }: MarksProps): ReactNode {
  if (given === 'opted out') return <span className="opted-out">Opted out</span>;
  return (
    <div className="answer-marks">
      {MARKS.map(({ answer, icon }) => (
        <button
          key={answer}
          type="button"
          className={answer}
          tabIndex={focusable ? 0 : -1}
          title={`${name} ${answer}`}
          aria-label={`${name} ${answer}`}
          aria-pressed={given === answer}
          onClick={() => onAnswer(given === answer ? null : answer)}
        >
          {icon}
        </button>
      ))}
    </div>
  );
}
