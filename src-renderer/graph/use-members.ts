import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { GraphId, Member } from '../../src-shared/api/common';
import { call } from '../state/bridge';

const PAGE_SIZE = 200;

interface Members {
  /** Undefined until the first page is read. */
  total: number | undefined;
  rows: Member[];
  error: Error | null;
  readMore: () => void;
}

/** The members that match, read a page at a time as the table scrolls. */
export function useMembers(graph: GraphId, query: string): Members {
  const { data, error, hasNextPage, isFetching, fetchNextPage } = useInfiniteQuery({
    queryKey: ['members.search', 'pages', graph, query],
    queryFn: ({ pageParam }) =>
      call('members.search', { graph, query, offset: pageParam, limit: PAGE_SIZE }),
    initialPageParam: 0,
    getNextPageParam: ({ total }, _, offset) =>
      offset + PAGE_SIZE < total ? offset + PAGE_SIZE : null,
    placeholderData: keepPreviousData,
  });
  return {
    total: data?.pages[0].total,
    rows: useMemo(() => data?.pages.flatMap((page) => page.rows) ?? [], [data]),
    error,
    readMore: () => {
      if (hasNextPage && !isFetching && !error) void fetchNextPage();
    },
  };
}
