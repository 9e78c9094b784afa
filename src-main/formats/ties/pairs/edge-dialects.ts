/** The ways in which some tools' edge tables differ from a plain one. */
import type { NetworkBuilder } from '../../graph/network-builder';
import { TWO_MODE_NOTE } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { findEndColumns, type ColumnPair } from '../../table/column-names';
import type { TieTable } from '../tie-table';
import { cellAt, type Row } from '../../records/rows';

export interface EdgeDialect {
  /** Where the ends are, if the dialect fixes that. */
  columns?: ColumnPair;
  endsOf?(row: Row): [string, string];
  reasonToSkip?(row: Row): string | undefined;
  /** Adds the vertex that a row describes, and says whether it did. */
  takeVertex?(row: Row, builder: NetworkBuilder): boolean;
}

const CYTOSCAPE_NAME = /^(.+?) \(([^()]*)\) (.+)$/;

export function edgeDialect({ table, layout }: TieTable, reading: Reading): EdgeDialect {
  if (/^%\s*bip\b/.test(table.comments.at(0) ?? '')) {
    reading.notes.add(TWO_MODE_NOTE);
    return { endsOf: (row) => [`L${cellAt(row, 0)}`, `R${cellAt(row, 1)}`] };
  }
  const names = layout.header?.map((name) => name.toLowerCase());
  if (!names) return {};
  if (names.includes('vertex 1') && names.includes('visibility')) return nodeXl(names);
  const keys = ['_id', '_start', '_end'].map((name) => names.indexOf(name));
  if (!keys.includes(-1)) return neo4j(layout.header ?? [], keys);
  if (findEndColumns(names) || reading.options.sourceColumn !== undefined) return {};
  return cytoscape(names, layout.body);
}

function nodeXl(names: string[]): EdgeDialect {
  const visibility = names.indexOf('visibility');
  return {
    reasonToSkip: (row) =>
      /^(skip|0)/i.test(cellAt(row, visibility)) ? 'its Visibility is Skip' : undefined,
  };
}

/** An export of a whole database: the nodes' columns, then the relationships', and rows of each. */
function neo4j(names: string[], [id, start, end]: number[]): EdgeDialect {
  return {
    columns: [start, end],
    takeVertex(row, builder) {
      if (cellAt(row, id) === '' || cellAt(row, start) !== '') return false;
      const slot = builder.addVertex(cellAt(row, id));
      names.forEach((name, column) => {
        if (column !== id) builder.attributes.set(slot, name, cellAt(row, column));
      });
      return true;
    },
  };
}

/** Cytoscape's edge table has no columns for the ends, but names each edge `A (interaction) B`. */
function cytoscape(names: string[], body: Row[]): EdgeDialect {
  const column = ['shared name', 'name']
    .map((name) => names.indexOf(name))
    .find((at) => at >= 0 && body.length > 0 && CYTOSCAPE_NAME.test(cellAt(body[0], at)));
  if (column === undefined) return {};
  const interaction = names.indexOf('interaction');
  return {
    columns: [column, column],
    endsOf(row) {
      const name = cellAt(row, column);
      // Splitting at the row's own interaction is right even when a name holds brackets.
      const parts = interaction < 0 ? [] : name.split(` (${cellAt(row, interaction)}) `);
      if (parts.length === 2) return [parts[0].trim(), parts[1].trim()];
      const [, source = '', , target = ''] = CYTOSCAPE_NAME.exec(name) ?? [];
      return [source.trim(), target.trim()];
    },
  };
}
