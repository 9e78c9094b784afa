import { useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Action, Piece } from './pieces';

/** However small a piece is drawn, it can be hit. */
const LEAST_SIZE = 24;

interface Props {
  pieces: readonly Piece[];
  /** The keys of the opened wave and the selected follower. */
  pressed: readonly (string | null)[];
  onPress: (action: Action) => void;
  onEscape: () => void;
}

/** An unseen button over each piece. Together they are one stop for the Tab key, and the arrow keys move on. */
export function PieceButtons({ pieces, pressed, onPress, onEscape }: Props): ReactNode {
  const buttons = pieces.flatMap(({ button, ...piece }) => (button ? { ...piece, ...button } : []));
  const [focused, setFocused] = useState<string | null>(null);
  const current = Math.max(
    0,
    buttons.findIndex(({ key }) => key === focused),
  );

  function onKeyDown(event: KeyboardEvent): void {
    const moves: Partial<Record<string, number>> = {
      ArrowRight: current + 1,
      ArrowDown: current + 1,
      ArrowLeft: current - 1,
      ArrowUp: current - 1,
      Home: 0,
      End: buttons.length - 1,
    };
    const next = moves[event.key];
    if (event.key === 'Escape') onEscape();
    if (next === undefined) return;
    event.preventDefault();
    event.currentTarget.querySelectorAll('button').item(next)?.focus();
  }

  return (
    <div role="toolbar" aria-label="Dominoes" onKeyDown={onKeyDown}>
      {buttons.map(({ key, kind, x, y, action, description, ...size }, index) => {
        const [width, height] = [size.width, size.height].map((length) =>
          Math.max(length, LEAST_SIZE),
        );
        return (
          <button
            key={key}
            type="button"
            className="domino-button"
            style={{ left: x - width / 2, top: y - height / 2, width, height }}
            tabIndex={index === current ? 0 : -1}
            title={description}
            aria-label={description}
            aria-pressed={kind === 'partner' ? undefined : pressed.includes(key)}
            onFocus={() => setFocused(key)}
            onClick={() => onPress(action)}
          />
        );
      })}
    </div>
  );
}
