import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { GraphId } from '../../src-shared/api';
import { useAppState } from './app-state';

/** One value for each graph, kept while the user looks at other screens, until the workspace closes. */
export function createPerGraph<Value>(): UseBoundStore<StoreApi<Partial<Record<GraphId, Value>>>> {
  const store = create<Partial<Record<GraphId, Value>>>(() => ({}));
  useAppState.subscribe((now, before) => {
    if (now?.workspace?.key !== before?.workspace?.key) store.setState({}, true);
  });
  return store;
}
