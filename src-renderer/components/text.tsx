import { DataList, Text, Tooltip, type TextProps } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { TERMS, type TermName } from '../text/terms';

/** Small print. */
export function Hint(props: TextProps): ReactNode {
  return <Text size="1" color="gray" {...props} />;
}

/** Names beside their values, without those that have none. */
export function Facts({ facts }: { facts: (readonly [string, ReactNode])[] }): ReactNode {
  return (
    <DataList.Root size="2" style={{ rowGap: 'var(--space-2)' }}>
      {facts
        .filter(([, value]) => Boolean(value))
        .map(([name, value], at) => (
          <DataList.Item key={at}>
            <DataList.Label>{name}</DataList.Label>
            <DataList.Value>{value}</DataList.Value>
          </DataList.Item>
        ))}
    </DataList.Root>
  );
}

/** A button that reads as a link within a sentence. */
export function TextLink(props: { onClick: () => void; children: ReactNode }): ReactNode {
  return <button type="button" className="text-link" {...props} />;
}

/** A word of the trade, explained on hover and on focus. */
export function Term({ name, children }: { name: TermName; children?: ReactNode }): ReactNode {
  return (
    <Tooltip content={TERMS[name]} maxWidth="300px">
      <span className="term" tabIndex={0}>
        {children ?? name}
      </span>
    </Tooltip>
  );
}
