import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Answer } from '../../../src-shared/api/runs';
import { call } from '../../state/requests';
import { toastError } from '../../state/toasts';

const MARKS = [
  { answer: 'accepted', icon: <Check size={13} /> },
  { answer: 'declined', icon: <X size={13} /> },
] as const;

export function recordAnswer(run: number, id: string, answer: Answer | null): void {
  call('consents.answer', { run, ids: [id], answer }).catch(toastError);
}

/** Unanswered, accepted, declined, and round again. */
export function nextAnswer(answer: Answer | undefined): Answer | null {
  if (answer === undefined) return 'accepted';
  return answer === 'accepted' ? 'declined' : null;
}

interface MarksProps {
  name: string;
  given: Answer | undefined;
  /** Only the selected row's marks are stops for the Tab key. */
  focusable: boolean;
  onAnswer: (answer: Answer | null) => void;
}

/** Plain buttons: with two in every row, the theme's own make the list slow to follow a key. */
export function AnswerMarks({ name, given, focusable, onAnswer }: MarksProps): ReactNode {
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
