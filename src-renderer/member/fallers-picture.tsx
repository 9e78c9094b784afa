import type { ElementDefinition, StylesheetJson } from 'cytoscape';
import { uniqBy } from 'es-toolkit';
import { useMemo, useRef, type ReactNode } from 'react';
import type { MemberProfile } from '../../src-shared/api';
import { fallersSentence } from '../../src-shared/leaving';
import { usePalette, type Palette } from '../charts/palette';
import { useOpenMember } from '../components/member-link';
import { Hint } from '../components/text';
import { ruler, stylesheetOf, useCanvas } from '../run/dominoes/draw';
import { fitted } from '../run/dominoes/pieces';
import { useWidth } from '../state/use-width';
import { countOf, formatNumber } from '../text/format';
import { layOutFallers, type Tree } from './fallers-tree';
import './fallers-picture.css';

const CARD_HEIGHT = 22;
const PADDING = 12;

/** In the look of an anchor's dominoes. The canvas takes no input: buttons lie over its cards. */
export function FallersPicture({ profile }: { profile: MemberProfile }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const surface = useRef<HTMLDivElement>(null);
  const width = useWidth(frame);
  const tree = useMemo(() => (width > 0 ? layOutFallers(profile, width) : null), [profile, width]);
  const elements = useMemo(() => tree && elementsOf(tree, profile.waves), [tree, profile]);
  const isDrawn = useCanvas(surface, elements, usePalette(), stylesheetIn);
  const openMember = useOpenMember();
  const example = tree?.cards.find(({ hidden }) => hidden > 0);
  return (
    <>
      <div ref={frame} className="fallers" style={{ height: tree?.height }} aria-busy={!isDrawn}>
        <div ref={surface} role="img" aria-label={fallersSentence(profile)} />
        {tree?.cards.map(
          ({ member, name, wave, x, y }) =>
            member !== null &&
            wave > 0 && (
              <button
                key={member}
                type="button"
                title={name}
                aria-label={`${name}, in wave ${wave}`}
                style={{ left: x, top: y, width: tree.cardWidth, height: CARD_HEIGHT }}
                onClick={() => openMember({ id: member })}
              />
            ),
        )}
      </div>
      {example && (
        <Hint as="p">
          Each arrow leads to someone who falls next. “+{formatNumber(example.hidden)}” stands for
          that many more who fall after that member.
        </Hint>
      )}
    </>
  );
}

function elementsOf({ cards, cardWidth }: Tree, waves: readonly number[]): ElementDefinition[] {
  const size = { width: cardWidth, height: CARD_HEIGHT };
  const headings = uniqBy(cards, ({ wave }) => wave).map(({ wave, x }) => ({
    data: {
      ...size,
      label: wave === 0 ? 'If they leave' : `Wave ${wave} (${countOf(waves[wave - 1], 'member')})`,
    },
    position: { x, y: CARD_HEIGHT / 2 },
    classes: 'heading',
  }));
  const nodes = cards.map(({ member, name, hidden, wave, x, y }, at) => {
    const more = hidden > 0 ? `  +${formatNumber(hidden)}` : '';
    return {
      data: {
        ...size,
        id: String(at),
        label: fitted(name, cardWidth - PADDING - ruler(more), ruler) + more,
      },
      position: { x, y },
      classes: member === null ? 'more' : wave === 0 ? 'card leaver' : 'card',
    };
  });
  const edges = cards.slice(1).map(({ parent }, at) => ({
    data: { source: String(parent), target: String(at + 1) },
    classes: 'fan',
  }));
  return [...headings, ...nodes, ...edges];
}

function stylesheetIn(palette: Palette): StylesheetJson {
  const leaver = {
    'background-color': palette.text,
    'border-color': palette.text,
    color: palette.background,
  };
  return [...stylesheetOf(palette), { selector: '.leaver', style: leaver }];
}
