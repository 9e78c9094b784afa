import { Flex } from '@radix-ui/themes';
import { Anchor } from 'lucide-react';
import type { ReactNode } from 'react';

export function Logo({ size }: { size: number }): ReactNode {
  const tile = { width: size, height: size, borderRadius: size / 4, background: 'var(--accent-9)' };
  return (
    <Flex as="span" align="center" justify="center" flexShrink="0" style={tile}>
      <Anchor size={0.6 * size} color="white" />
    </Flex>
  );
}
