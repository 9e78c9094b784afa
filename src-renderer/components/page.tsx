import { Box, Flex, Heading, Text } from '@radix-ui/themes';
import { useEffect, useId, useRef, type ReactNode } from 'react';
import { Hint } from './text';
import './page.css';

interface Props {
  title: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

interface PageProps extends Props {
  /** As tall as the window: its table scrolls instead of the page. */
  fitted?: boolean;
}

/** A whole screen. Its title takes the focus, so that the keyboard goes on from the top of it. */
export function Page({ title, description, actions, fitted, children }: PageProps): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    const isAtWork = document.activeElement?.closest('main:not([inert]) .page, [role=dialog]');
    if (!isAtWork) heading.current?.focus();
  }, []);
  return (
    <div className="page" data-fitted={fitted}>
      <Header description={description} actions={actions}>
        <Heading ref={heading} size="6" tabIndex={-1}>
          {title}
        </Heading>
      </Header>
      {children}
    </div>
  );
}

/** A titled card. Tests and screen readers find it as a region by its title. */
export function Panel({ title, description, actions, children }: Props): ReactNode {
  const titleId = useId();
  return (
    <section className="panel" aria-labelledby={titleId}>
      <Header description={description} actions={actions}>
        <Heading as="h2" size="3" id={titleId}>
          {title}
        </Heading>
      </Header>
      {children}
    </section>
  );
}

/** A bar that stays in view under a form, for its button and its messages. */
export function PageFoot({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="page-foot" ref={keepFromShrinking}>
      <div>{children}</div>
    </div>
  );
}

/** A page that is scrolled to its end would otherwise jump under the pointer when a message goes. */
function keepFromShrinking(element: HTMLDivElement): () => void {
  const observer = new ResizeObserver(([{ contentRect }]) => {
    element.style.minHeight = `${contentRect.height}px`;
  });
  observer.observe(element);
  return () => observer.disconnect();
}

function Header({ description, actions, children }: Omit<Props, 'title'>): ReactNode {
  return (
    <Flex align="start" justify="between" gap="3" wrap="wrap">
      <Box flexGrow="1" flexBasis="180px" minWidth="0">
        {children}
        {description && (
          <Text as="div" size="2" color="gray" mt="1">
            {description}
          </Text>
        )}
      </Box>
      {actions && (
        <Flex align="center" gap="2" wrap="wrap">
          {actions}
        </Flex>
      )}
    </Flex>
  );
}

export function Stat(props: { label: ReactNode; value: ReactNode; note?: ReactNode }): ReactNode {
  return (
    <Flex direction="column" gap="1" minWidth="0">
      <Text size="2" color="gray">
        {props.label}
      </Text>
      <Text size="6" weight="bold" className="stat-value">
        {props.value}
      </Text>
      {props.note && <Hint>{props.note}</Hint>}
    </Flex>
  );
}
