import { Flex, IconButton } from '@radix-ui/themes';
import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Answer } from '../../../src-shared/api/runs';
import { call } from '../../state/requests';
import { toastError } from '../../state/toasts';

const MARKS = [
  { answer: 'accepted', icon: Check, color: 'green' },
  { answer: 'declined', icon: X, color: 'red' },
] as const;

export function recordAnswer(run: number, id: string, answer: Answer | null): void {
  call('runs.answer', { run, ids: [id], answer }).catch(toastError);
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

export function AnswerMarks({ name, given, focusable, onAnswer }: MarksProps): ReactNode {
  return (
    <Flex gap="1">
      {MARKS.map(({ answer, icon: Icon, color }) => (
        <IconButton
          key={answer}
          size="1"
          variant={given === answer ? 'solid' : 'soft'}
          color={given === answer ? color : 'gray'}
          tabIndex={focusable ? 0 : -1}
          title={`${name} ${answer}`}
          aria-label={`${name} ${answer}`}
          aria-pressed={given === answer}
          onClick={() => onAnswer(given === answer ? null : answer)}
        >
          <Icon size={13} />
        </IconButton>
      ))}
    </Flex>
  );
}
