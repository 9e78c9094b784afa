import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { useErrorBoundary } from 'react-error-boundary';
import { Loading } from './empty-state';

/**
 * A component that brings a large library, which the window can open without. React's `lazy` would
 * do, but it holds its fallback for 300 ms, which is longer than a local file takes to load.
 */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  let known: { Component: ComponentType<Props> } | undefined;
  return function OnDemand(props: Props): ReactNode {
    const [loaded, setLoaded] = useState(known);
    const { showBoundary } = useErrorBoundary();
    useEffect(() => {
      load().then((Component) => setLoaded((known ??= { Component })), showBoundary);
    }, [showBoundary]);
    return loaded ? <loaded.Component {...props} /> : <Loading />;
  };
}
