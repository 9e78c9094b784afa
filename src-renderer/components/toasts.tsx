import './toasts.css';
import { Button, IconButton } from '@radix-ui/themes';
import { CircleAlert, CircleCheck, TriangleAlert, X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { dismissToast, toastError, useToasts, type Toast } from '../state/toasts';

const READING_MILLISECONDS = 5000;
const UNDO_MILLISECONDS = 20_000;

const ICONS: Record<Toast['tone'], ReactNode> = {
  done: <CircleCheck size={18} color="var(--green-11)" />,
  warning: <TriangleAlert size={18} color="var(--amber-11)" />,
  failed: <CircleAlert size={18} color="var(--red-11)" />,
};

export function Toasts(): ReactNode {
  return (
    <div className="toasts" role="log" aria-live="polite" aria-label="Notifications">
      {useToasts().map((toast) => (
        <ToastCard key={toast.id} {...toast} />
      ))}
    </div>
  );
}

function ToastCard({ id, message, tone, undo }: Toast): ReactNode {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    if (tone !== 'done' || held) return undefined;
    const lifetime = undo ? UNDO_MILLISECONDS : READING_MILLISECONDS;
    const timer = setTimeout(() => dismissToast(id), lifetime);
    return () => clearTimeout(timer);
  }, [id, tone, held, undo]);

  return (
    <div
      className="toast"
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
    >
      {ICONS[tone]}
      <span>{message}</span>
      {undo && (
        <Button
          size="1"
          variant="soft"
          onClick={() => {
            dismissToast(id);
            undo().catch(toastError);
          }}
        >
          Undo
        </Button>
      )}
      <IconButton
        variant="ghost"
        color="gray"
        aria-label="Dismiss"
        onClick={() => dismissToast(id)}
      >
        <X size={14} />
      </IconButton>
    </div>
  );
}
