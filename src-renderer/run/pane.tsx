import './pane.css';
import { Heading } from '@radix-ui/themes';
import { useId, type ReactNode, type Ref } from 'react';

interface Props {
  ref?: Ref<HTMLElement>;
  title: string;
  className: string;
  tools?: ReactNode;
  children: ReactNode;
}

/** A tight card that fills its place in a grid, for screens on which every pixel of height counts. */
export function Pane({ ref, title, className, tools, children }: Props): ReactNode {
  const titleId = useId();
  return (
    <section ref={ref} className={`pane ${className}`} aria-labelledby={titleId}>
      <div className="pane-header">
        <Heading as="h2" size="2" weight="medium" truncate id={titleId} title={title}>
          {title}
        </Heading>
        {tools}
      </div>
      {children}
    </section>
  );
}
