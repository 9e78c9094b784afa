import type { EndpointName, Reply } from '../../../src-shared/api';

/** Makes handlers that pass their request on to a worker, under the endpoint's name. */
export function relayTo<Question extends EndpointName>(
  ask: (question: { name: Question; request: unknown }) => Promise<unknown>,
): <Name extends Question>(name: Name) => (request: unknown) => Promise<Reply<Name>> {
  return (name) => (request) => ask({ name, request }) as Promise<Reply<typeof name>>;
}
