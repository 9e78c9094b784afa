import { keepPreviousData, skipToken, useInfiniteQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { call, type Reply, type Request } from './requests';

const PAGE_SIZE = 200;

type PagedName = 'members.search' | 'insights.followers' | 'leaving.watchList';

interface Pages<Name extends PagedName> {
  /** Undefined until the first page is read. */
  total: number | undefined;
  first: Reply<Name> | undefined;
  rows: Reply<Name>['rows'][number][];
  complete: boolean;
  error: Error | null;
  readMore: () => void;
}

/** A long answer, read a page at a time as its table scrolls. With a null request, nothing is asked. */
export function usePages<Name extends PagedName>(
  name: Name,
  request: Omit<Request<Name>, 'offset' | 'limit'> | null,
): Pages<Name> {
  const readPage = ({ pageParam: offset }: { pageParam: number }): Promise<Reply<Name>> =>
    call(name, {
      ...request,
      offset,
      limit: PAGE_SIZE,
    } as unknown as Request<Name>);
  const { data, error, hasNextPage, isFetching, fetchNextPage } = useInfiniteQuery({
    queryKey: [name, request, 'pages'],
    queryFn: request === null ? skipToken : readPage,
    initialPageParam: 0,
    getNextPageParam: ({ total }, _, offset) =>
      offset + PAGE_SIZE < total ? offset + PAGE_SIZE : null,
    placeholderData: keepPreviousData,
  });
  const total = data?.pages[0].total;
  const rows = useMemo(
    () => data?.pages.flatMap((page): Pages<Name>['rows'] => page.rows) ?? [],
    [data],
  );
  return {
    total,
    first: data?.pages[0],
    rows,
    complete: rows.length === total,
    error,
    readMore: () => {
      if (hasNextPage && !isFetching && !error) void fetchNextPage();
    },
  };
}
