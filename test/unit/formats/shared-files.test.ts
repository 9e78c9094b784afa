import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readVertexTable } from '../../../src-main/campaign/members/read-vertex-table';
import { peel } from '../../../src-main/engine/cores/peel';
import { readNetwork } from '../../../src-main/formats/read-network';
import { findVertex, membersIn } from '../../../src-shared/network';
import { readPaths } from '../../support/read-text';
import { hasShared, sharedPath } from '../../support/shared';

const isThere = hasShared();

function expectations(folder: string) {
  if (!isThere) return [];
  const [header, ...rows] = readFileSync(sharedPath('formats', folder, 'expected.tsv'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.trim().split('\t'));
  return rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
}

describe.runIf(isThere)('real files', () => {
  for (const folder of ['public', 'cases']) {
    it.each(expectations(folder))(`reads ${folder}/$file`, async (expected) => {
      const path = sharedPath('formats', folder, expected.file);
      const hasMarkers = expected.file === 'na_names.csv';
      if (hasMarkers) await expect(readPaths(path)).rejects.toThrow("--missing ''");
      const { network, report } = await readNetwork(path, hasMarkers ? { missing: [''] } : {});
      const { graph, ids } = network;
      expect([graph.vertexCount, graph.edgeCount, Math.max(...peel(graph).coreness)]).toEqual(
        [expected.vertices, expected.edges, expected.max_coreness].map(Number),
      );
      if (expected.format) expect(report.format).toBe(expected.format);
      for (const id of JSON.parse(expected.ids_that_must_survive ?? '[]')) {
        expect(findVertex(ids, id), id).toBeDefined();
      }
    });
  }

  it('joins the names of Facebook pages to their graph', async () => {
    const { network } = await readNetwork(sharedPath('graphs', 'facebook-pages-edges.csv'));
    expect(network.graph).toMatchObject({ vertexCount: 22_470, edgeCount: 170_823 });
    const table = await readVertexTable(
      sharedPath('graphs', 'facebook-pages-vertices.csv'),
      membersIn(network),
    );
    expect(table.members.labelColumn).toBe('page_name');
    expect(table.report).toMatchObject({ idColumn: 'id', matchedRows: 22_470, unmatchedRows: 0 });
  });
});
