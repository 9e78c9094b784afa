import { ENDPOINTS, type EndpointName } from '../../src-shared/api';
import { InputError } from '../../src-shared/errors';

/** Passes a request only if it names an endpoint and fits that endpoint's schema. */
export function checkRequest(name: unknown, request: unknown): [EndpointName, unknown] {
  if (!isEndpointName(name)) throw new InputError('The request was refused: no such endpoint.');
  const parsed = ENDPOINTS[name].request.safeParse(request);
  if (parsed.success) return [name, parsed.data];
  const { path, message } = parsed.error.issues[0];
  throw new InputError(`The request was refused: ${path.join('.') || name}: ${message}.`);
}

function isEndpointName(name: unknown): name is EndpointName {
  return typeof name === 'string' && Object.hasOwn(ENDPOINTS, name);
}
