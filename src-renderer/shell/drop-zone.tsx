import { Text } from '@radix-ui/themes';
import { FileDown } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { openDropped } from '../state/commands';
import { useScreen } from '../state/navigation';
import { acceptDrop } from '../state/requests';
import { toast, toastError } from '../state/toasts';

type DragStep = 'dragenter' | 'dragover' | 'dragleave' | 'drop';

function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes('Files') ?? false;
}

async function receive(files: File[]): Promise<void> {
  await openDropped(await acceptDrop(files[0]));
  if (files.length > 1)
    toast(`Took ${files[0].name}. To read several files as one table, drop their folder.`);
}

/** A file may be dropped anywhere in the window. */
export function DropZone(): ReactNode {
  const [hovering, setHovering] = useState(false);
  const isOnCampaign = useScreen(({ kind }) => kind === 'campaign');

  useEffect(() => {
    const listening = new AbortController();
    function on(type: DragStep, handle: (event: DragEvent) => void): void {
      const listener = (event: DragEvent): void => {
        if (!carriesFiles(event)) return;
        event.preventDefault();
        handle(event);
      };
      window.addEventListener(type, listener, { signal: listening.signal });
    }
    // A drop is ignored unless the last step accepted it, and that may be the entry to a new element.
    on('dragenter', () => setHovering(true));
    on('dragover', () => setHovering(true));
    on('dragleave', (event) => setHovering(event.relatedTarget !== null));
    on('drop', (event) => {
      setHovering(false);
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length > 0) receive(files).catch(toastError);
    });
    return () => listening.abort();
  }, []);

  if (!hovering) return null;
  return (
    <div className="drop-zone">
      <FileDown size={40} strokeWidth={1.5} />
      <Text size="5" weight="bold">
        Drop to open
      </Text>
      <Text>
        {isOnCampaign
          ? 'A call list with its answers filled in'
          : 'A network, an export’s folder, a table of members, or a workspace'}
      </Text>
    </div>
  );
}
