import { Badge, IconButton, Text } from '@radix-ui/themes';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';

export function Chip({ text, onRemove }: { text: string; onRemove: () => void }): ReactNode {
  return (
    <Badge size="2" highContrast style={{ maxWidth: '100%' }}>
      <Text truncate title={text}>
        {text}
      </Text>
      <IconButton
        type="button"
        size="1"
        variant="ghost"
        aria-label={`Remove ${text}`}
        onClick={onRemove}
      >
        <X size={12} />
      </IconButton>
    </Badge>
  );
}
