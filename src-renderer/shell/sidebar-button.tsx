import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { navigate, useScreen, type Screen } from '../state/navigation';

interface Look {
  icon: LucideIcon;
  iconColor?: string;
  title: string;
  /** A figure at the right edge. */
  note?: ReactNode;
}

export function SidebarButton(props: Look & ComponentProps<'button'>): ReactNode {
  const { icon: Icon, iconColor, note, children, ...button } = props;
  return (
    <button type="button" className="sidebar-button" {...button}>
      <Icon size={15} color={iconColor} />
      <span className="sidebar-title">{button.title}</span>
      {note !== undefined && <span className="sidebar-figure">{note}</span>}
      {children}
    </button>
  );
}

interface LinkProps extends Look {
  to: Screen;
  /** By default, whether a screen of its kind is. */
  isShown?: boolean;
  children?: ReactNode;
}

export function ScreenLink({ to, isShown, ...look }: LinkProps): ReactNode {
  const shown = useScreen((screen) => isShown ?? screen.kind === to.kind);
  return <SidebarButton {...look} aria-current={shown && 'page'} onClick={() => navigate(to)} />;
}
