import { clamp } from 'es-toolkit';
import { useEffect, useImperativeHandle, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Domino, Dominoes } from '../../../src-shared/api';
import { Legend } from '../../charts/legend';
import { PRINT_PALETTE, usePalette, type LegendEntry, type Palette } from '../../charts/palette';
import { PRINT_SCALE, PRINT_WIDTH } from '../../charts/print-image';
import { InlineError } from '../../components/notice';
import { useReply } from '../../state/requests';
import { useWidth } from '../../state/use-width';
import { TERMS } from '../../text/terms';
import type { ViewProps } from '../neighborhood/view-props';
import { roleColor, roleEntry } from '../picture/roles';
import { elementsOf, openFixedCanvas, ruler, stylesheetOf, useCanvas } from './draw';
import { laterSpans, layOutRow, type Scene } from './layout';
import { PieceButtons } from './piece-buttons';
import { CARD_HEIGHT, cardKey, contains, waveKey, type Action, type WaveSpan } from './pieces';
import './dominoes.css';

const NO_CHAIN: readonly Domino[] = [];

function legendOf(palette: Palette, { waves, partners }: Dominoes): LegendEntry[] {
  const color = roleColor(palette, 'follower');
  const entries: (LegendEntry | false)[] = [
    roleEntry(palette, 'anchor'),
    partners.length > 0 && {
      ...roleEntry(palette, 'other-anchor'),
      title: 'Partner',
      meaning: TERMS.partner,
    },
    waves.length > 0 && {
      title: 'Follower',
      mark: { shape: 'tile', color },
      meaning: TERMS['ties to spare'],
    },
    waves.length > 1 && { title: 'Wave', mark: { shape: 'square', color }, meaning: TERMS.wave },
    waves.some(({ slipping }) => slipping > 0) && {
      title: 'Weakened',
      mark: { shape: 'tile', color: palette.line },
      meaning: TERMS.weakened,
    },
  ];
  return entries.filter((entry) => entry !== false);
}

/** What falls without the anchor, and in which order. */
export function DominoView(props: ViewProps): ReactNode {
  const { ref, prefix, dominoes, loading, chosen, why, select } = props;
  const palette = usePalette();
  const anchor = dominoes.anchor.id;
  const chain = why?.chain ?? NO_CHAIN;
  const [span, open] = useOpenedSpan(dominoes, chain);
  const members = useReply(
    'insights.waves',
    span && !loading ? { ...prefix, anchor, ...span } : null,
  );
  const scene = useMemo((): Scene => {
    const page = members.data;
    if (!span || !page) return { dominoes, opened: null, firstLink: chain.at(0) };
    const missing = chain
      .slice(-1)
      .filter(({ id, wave }) => contains(span, wave) && !page.rows.some((row) => row.id === id));
    const opened = { span, members: { ...page, rows: [...page.rows, ...missing] } };
    return { dominoes, opened, firstLink: span.from === 1 ? undefined : chain.at(0) };
  }, [dominoes, span, members.data, chain]);
  const openedKey = scene.opened && waveKey(scene.opened.span);

  const scroller = useRef<HTMLDivElement>(null);
  const surface = useRef<HTMLDivElement>(null);
  const width = useWidth(scroller);
  const row = useMemo(() => (width > 0 ? layOutRow(scene, width, ruler) : null), [scene, width]);

  const elements = useMemo(() => row && elementsOf(row, chain, openedKey), [row, chain, openedKey]);
  const isDrawn = useCanvas(surface, elements, palette);

  useEffect(() => scroller.current?.scrollTo({ top: 0 }), [dominoes]);
  const newest = [chain.at(-1), scene.opened?.members.rows.at(0)].map((member) =>
    row?.pieces.find(({ key }) => member && key === cardKey(member)),
  );
  const [chosenY, sheetY] = newest.map((piece) => piece?.y);
  useEffect(() => bringIntoView(scroller.current, sheetY), [sheetY, openedKey]);
  useEffect(() => bringIntoView(scroller.current, chosenY), [chosenY]);

  useImperativeHandle(ref, () => () => {
    const printed = layOutRow(scene, PRINT_WIDTH, ruler);
    return {
      legend: legendOf(PRINT_PALETTE, dominoes),
      height: printed.height,
      draw(paper: HTMLElement) {
        const copy = openFixedCanvas(paper);
        copy.style(stylesheetOf(PRINT_PALETTE));
        copy.add(elementsOf(printed, chain, openedKey));
        const png = copy.png({ scale: PRINT_SCALE });
        copy.destroy();
        return png;
      },
    };
  });

  function press(action: Action): void {
    if (action.kind === 'waves') open(action.span.from === span?.from ? null : action.span);
    else if (action.kind === 'anchor') select({ anchor: action.id, follower: null });
    else select({ follower: action.id === chosen ? null : action.id });
  }

  return (
    <div className="neighborhood-view">
      <InlineError error={members.error} />
      <div
        ref={scroller}
        className="dominoes"
        data-anchor={anchor}
        aria-busy={loading || members.isLoading || !isDrawn}
      >
        <div style={{ height: row?.height }}>
          <div ref={surface} className="domino-canvas" aria-hidden />
          <PieceButtons
            pieces={row?.pieces ?? []}
            pressed={[openedKey, chosen && cardKey({ id: chosen })]}
            onPress={press}
            onEscape={() => (chosen === null ? open(null) : select({ follower: null }))}
          />
        </div>
      </div>
      <Legend entries={legendOf(palette, dominoes)} />
    </div>
  );
}

/** The waves whose members are named. Selecting a follower of a later wave opens that one. */
function useOpenedSpan(
  dominoes: Dominoes,
  chain: readonly Domino[],
): [WaveSpan | null, (span: WaveSpan | null) => void] {
  const [state, setState] = useState({
    dominoes,
    chain: NO_CHAIN,
    span: null as WaveSpan | null,
  });
  if (state.dominoes !== dominoes || state.chain !== chain) {
    const wave = chain.at(-1)?.wave ?? 0;
    const own = laterSpans(dominoes.waves.length).find((span) => contains(span, wave));
    setState({ dominoes, chain, span: own ?? (state.dominoes === dominoes ? state.span : null) });
  }
  return [state.span, (span) => setState({ ...state, span })];
}

function bringIntoView(scroller: HTMLElement | null, y: number | undefined): void {
  if (scroller === null || y === undefined) return;
  const [least, most] = [y + CARD_HEIGHT - scroller.clientHeight, y - CARD_HEIGHT];
  scroller.scrollTop = clamp(scroller.scrollTop, least, most);
}
