/** The two pruning techniques of GAC and AdvGreedy, without anchors. */
import { finish } from '../../../src-main/engine/basics/work';
import { coreComponentTree } from '../../../src-main/engine/structure/core-component-tree';
import { layersOf, shellComponents } from '../../../src-main/engine/structure/layers';
import { shellBounds } from '../../../src-main/engine/structure/upstair-bounds';
import { gacBounds } from '../../support/gac-bounds';
import { rounded } from '../support/report';
import type { Experiment } from './lab';

export const componentSizes: Experiment = {
  title: 'core component tree against shell components',
  measure({ graph }) {
    const layers = finish(layersOf(graph));
    const partitions = Object.entries({
      'core component tree': finish(coreComponentTree(layers)),
      'shell components': finish(shellComponents(layers)),
    });
    const lines = partitions.map(([name, { partOf, sizes }]) => {
      const largest = new Map<number, number>();
      for (const vertex of layers.order) {
        const coreness = layers.coreness[vertex];
        largest.set(coreness, Math.max(largest.get(coreness) ?? 0, sizes[partOf[vertex]]));
      }
      return { name, points: [...largest] };
    });
    return {
      rows: partitions.map(([units, { sizes }]) => ({
        units,
        count: sizes.length,
        largest: sizes.reduce((a, b) => Math.max(a, b)),
      })),
      plot: { x: 'Coreness', y: 'Largest unit', logarithmic: true, lines },
    };
  },
};

export const boundTightness: Experiment = {
  title: "gac's bound against the paper's",
  measure({ graph }) {
    const n = graph.vertexCount;
    const layers = finish(layersOf(graph));
    const paths = gacBounds(layers);
    const capped = paths.map((count) => Math.min(count, n));
    const bounds = finish(shellBounds(layers));
    const mean = (values: Float64Array) => rounded(values.reduce((a, b) => a + b) / n);
    const row = {
      "gac's bound above n, per cent": mean(paths.map((count) => (count > n ? 100 : 0))),
      'mean ratio': mean(capped.map((count, v) => count / bounds[v])),
    };
    return {
      rows: [row],
      plot: {
        x: 'Bound',
        y: 'Mean',
        bars: [
          ['gac, capped at n', mean(capped)],
          ['upper-bound', mean(bounds)],
        ],
      },
    };
  },
};
