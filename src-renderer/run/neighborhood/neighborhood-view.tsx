import { SegmentedControl } from '@radix-ui/themes';
import { useEffect, useRef, type ReactNode } from 'react';
import type { AnchorRow } from '../../../src-shared/api';
import type { Printable } from '../../charts/print-image';
import { SaveImageButton } from '../../charts/tool-buttons';
import { InlineError, Loading } from '../../components/notice';
import { useReply } from '../../state/requests';
import { useSettled } from '../../state/timing';
import { useWidth } from '../../state/use-width';
import { nameOf } from '../../text/format';
import { DominoView } from '../dominoes/domino-view';
import { Pane } from '../pane';
import {
  prefixOf,
  usualScope,
  type Select,
  type Selection,
  type ShownList,
  type View,
} from '../shown-list';
import { Caption, sentenceOf } from './caption';
import { FollowerTable } from './follower-table';
import { TiesView } from './ties-view';
import './neighborhood.css';

/** With more followers than this, their ties are a hairball. */
const MOST_FOLLOWERS_FOR_TIES = 30;
/** In a pane this wide the table stands beside the picture. */
const WIDTH_FOR_BOTH = 740;
const WIDTH_FOR_NAME = 460;

/** Longer than a key's repeat, so that running down the list asks only for where it stops. */
const SETTLE_MILLISECONDS = 50;

const VIEW_TITLES: Record<View, string> = { dominoes: 'Dominoes', ties: 'Ties', table: 'Table' };
const PICTURES = { dominoes: DominoView, ties: TiesView };

interface Props {
  list: ShownList;
  /** The anchor's id. */
  selected: string;
  row: AnchorRow | undefined;
  selection: Selection;
  select: Select;
  tools: ReactNode;
}

/** Why one anchor matters: in a sentence, and as a picture or a table of its followers. */
export function NeighborhoodView(props: Props): ReactNode {
  const { list, selected, row, selection, select, tools } = props;
  const anchor = useSettled(selected, SETTLE_MILLISECONDS);
  const { follower } = selection;
  const scope = selection.scope ?? usualScope(row);
  const rank = anchor === null ? list.size : list.set.anchors.indexOf(anchor) + 1;
  const prefix = prefixOf(scope === 'added' ? { ...list, size: rank } : list);
  const request = anchor === null ? null : { ...prefix, anchor };
  const reply = useReply('insights.dominoes', request, { keepPrevious: true });
  const { data: dominoes } = reply;
  const explained = useReply(
    'insights.explain',
    request && follower !== null ? { ...request, follower } : null,
  );
  const why = explained.data && 'chain' in explained.data ? explained.data : undefined;

  // A follower picked from the whole list brings up an anchor that it needs.
  const astray = scope === 'all' && why?.chain.length === 0 ? why.dependsOn.at(0)?.id : undefined;
  useEffect(() => {
    if (astray !== undefined) select({ anchor: astray });
  }, [astray, select]);

  const pane = useRef<HTMLElement>(null);
  const width = useWidth(pane);
  const hasRoomForBoth = width >= WIDTH_FOR_BOTH;
  const usual = (dominoes?.followers ?? 0) > MOST_FOLLOWERS_FOR_TIES ? 'dominoes' : 'ties';
  const view = (hasRoomForBoth && selection.view === 'table' ? null : selection.view) ?? usual;
  const Picture = view === 'table' ? null : PICTURES[view];
  const picture = useRef<() => Omit<Printable, 'title'>>(null);
  const title = dominoes ? `Why ${nameOf(dominoes.anchor)} matters` : 'Why it matters';
  const told = { dominoes, row, size: prefix.size < list.size ? prefix.size : null };

  return (
    <Pane
      ref={pane}
      title={width < WIDTH_FOR_NAME ? 'Why' : title}
      className="neighborhood-pane"
      tools={
        <>
          <SegmentedControl.Root
            size="1"
            aria-label="Followers shown as"
            value={view}
            onValueChange={(next) => select({ view: next as View })}
          >
            {Object.entries(VIEW_TITLES)
              .filter(([name]) => name !== 'table' || !hasRoomForBoth)
              .map(([name, text]) => (
                <SegmentedControl.Item key={name} value={name} aria-label={text}>
                  {text}
                </SegmentedControl.Item>
              ))}
          </SegmentedControl.Root>
          {Picture && (
            <SaveImageButton
              print={() =>
                picture.current && { ...picture.current(), title, caption: sentenceOf(told) }
              }
            />
          )}
          {tools}
        </>
      }
    >
      <InlineError error={reply.error} />
      <Caption {...told} chosen={follower} explained={explained} scope={scope} select={select} />
      <div className="neighborhood-views">
        {reply.isLoading && Picture && <Loading />}
        {dominoes && Picture && (
          <Picture
            ref={picture}
            prefix={prefix}
            dominoes={dominoes}
            loading={reply.isPlaceholderData}
            chosen={follower}
            why={why}
            select={select}
          />
        )}
        {(view === 'table' || hasRoomForBoth) && (
          <FollowerTable
            graph={list.graph}
            prefix={prefix}
            anchor={anchor}
            scope={scope}
            selected={follower}
            select={select}
          />
        )}
      </div>
    </Pane>
  );
}
