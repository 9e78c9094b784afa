import {
  keepPreviousData,
  QueryClient,
  skipToken,
  useMutation,
  useQuery,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useId } from 'react';
import type { PickedFile, ReplyOrError } from '../../src-shared/api';
import { mentions, type OptionName } from '../../src-shared/options/mentions';
import { withLabels } from '../text/labels';

type Operations = NonNullable<Window['holdfast']['operations']>;
export type OperationName = keyof Operations;
export type Request<Name extends OperationName> = Operations[Name]['request'];
export type Reply<Name extends OperationName> = Operations[Name]['reply'];

/** Its message names options by their labels. */
export class Refusal extends Error {
  constructor(private readonly text: string) {
    super(withLabels(text));
  }

  offers(name: OptionName): boolean {
    return mentions(this.text, name);
  }
}

function unwrap<Value>(outcome: ReplyOrError<Value>): Value {
  if (!outcome.ok) throw new Refusal(outcome.message);
  return outcome.value;
}

/** Asks the main process once. A refusal is thrown, with a message meant for the user. */
export async function call<Name extends OperationName>(
  name: Name,
  request: Request<Name>,
): Promise<Reply<Name>> {
  return unwrap(await window.holdfast.request(name, request));
}

export async function acceptDrop(file: File): Promise<PickedFile | null> {
  return unwrap(await window.holdfast.acceptDrop(file));
}

/** A reply stays fresh until an event says otherwise, and none of them needs a network. */
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { staleTime: Infinity, gcTime: 60_000, retry: false, networkMode: 'always' },
    mutations: { networkMode: 'always' },
  },
});

interface ReplyOptions {
  /** Goes on showing the last reply while the next one is on its way. */
  keepPrevious?: boolean;
  /** Anything beside the request that the reply depends on. */
  version?: unknown;
  /** For a reply that can change with no event to say so: it is kept only while it is shown. */
  askAfresh?: boolean;
}

/** The cached reply to a question. With a null request, nothing is asked. */
export function useReply<Name extends OperationName>(
  name: Name,
  request: Request<Name> | null,
  { keepPrevious = false, version, askAfresh = false }: ReplyOptions = {},
): UseQueryResult<Reply<Name>> {
  const mount = useId();
  return useQuery<Reply<Name>>({
    queryKey: [name, request, version, ...(askAfresh ? [mount] : [])],
    queryFn: request === null ? skipToken : () => call(name, request),
    ...(keepPrevious && { placeholderData: keepPreviousData }),
    ...(askAfresh && { gcTime: 0 }),
  });
}

/** Asks ahead of the screen that will, which then finds the reply in the cache. */
export function askAhead<Name extends OperationName>(
  name: Name,
  request: Request<Name>,
): Promise<Reply<Name>> {
  return queryClient.fetchQuery({
    queryKey: [name, request, undefined],
    queryFn: () => call(name, request),
  });
}

/** A request that changes something. The caller shows its `error` where it happened. */
export function useAction<Name extends OperationName>(
  name: Name,
): UseMutationResult<Reply<Name>, Error, Request<Name>> {
  return useMutation({ mutationFn: (request: Request<Name>) => call(name, request) });
}

/** Asks again each question whose name begins with one of the prefixes. */
export function refresh(...prefixes: string[]): Promise<void> {
  return queryClient.invalidateQueries({
    predicate: ({ queryKey }) => prefixes.some((prefix) => String(queryKey[0]).startsWith(prefix)),
  });
}
