import type { ReactNode } from 'react';

/** A button that reads as a link within a sentence. */
export function TextLink(props: { onClick: () => void; children: ReactNode }): ReactNode {
  return <button type="button" className="text-link" {...props} />;
}
