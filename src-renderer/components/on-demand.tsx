import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { useErrorBoundary } from 'react-error-boundary';
import { Loading } from './notice';

type OnDemand<Props> = ComponentType<Props> & { preload: () => Promise<unknown> };

/**
 * A component that brings a large library, which the window can open without. React's `lazy` would
 * do, but it holds its fallback for 300 ms, which is longer than a local file takes to load.
 */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): OnDemand<Props> {
  let known: { Component: ComponentType<Props> } | undefined;
  const preload = (): Promise<typeof known> =>
    load().then((Component) => (known ??= { Component }));
  function Loaded(props: Props): ReactNode {
    const [loaded, setLoaded] = useState(known);
    const { showBoundary } = useErrorBoundary();
    useEffect(() => {
      preload().then(setLoaded, showBoundary);
    }, [showBoundary]);
    return loaded ? <loaded.Component {...props} /> : <Loading />;
  }
  return Object.assign(Loaded, { preload });
}
