import { IconButton, Text, Tooltip } from '@radix-ui/themes';
import { ImageDown } from 'lucide-react';
import { useState, type ReactElement } from 'react';

interface Props {
  name: string;
  /** Draws the picture as a PNG data URL. */
  capture: () => string | undefined;
}

export function SaveImageButton({ name, capture }: Props): ReactElement {
  const [problem, setProblem] = useState<string | null>(null);

  async function save(): Promise<void> {
    const png = capture()?.split(',')[1];
    if (png === undefined) return;
    const outcome = await window.holdfast.request('files.saveImage', {
      name: name.slice(0, 200),
      png,
    });
    setProblem(outcome.ok ? null : outcome.message);
  }

  return (
    <>
      {problem !== null && (
        <Text role="alert" size="1" color="red">
          {problem}
        </Text>
      )}
      <Tooltip content="Save as image">
        <IconButton
          size="1"
          variant="ghost"
          color="gray"
          aria-label={`Save “${name}” as an image`}
          onClick={() => void save()}
        >
          <ImageDown size={15} />
        </IconButton>
      </Tooltip>
    </>
  );
}
