import { zipSync } from 'fflate';
import { withFlags } from '../../src-main/cli/wording';
import { readNetwork } from '../../src-main/formats/read-network';
import { neighborsOf } from '../../src-shared/graph';
import type { ImportOptions } from '../../src-shared/imports';
import { compareIds, idOf, membersIn, type Network } from '../../src-shared/network';
import { TextColumn } from '../../src-shared/text-column';
import { range } from './graphs';
import { scratch } from './scratch';

/** Each edge once, as `a|b` in the order of the ids. */
export function edgesOf({ graph, ids }: Network) {
  return range(graph.vertexCount).flatMap((a) =>
    [...neighborsOf(graph, a)].filter((b) => a < b).map((b) => `${idOf(ids, a)}|${idOf(ids, b)}`),
  );
}

/** Imports a file with this content. The name gives no hint unless the test wants one. */
export async function read(
  content: string | Uint8Array,
  options: ImportOptions = {},
  name = 'graph',
) {
  return readPaths(scratch().write(name, content), options);
}

export function zipOf(files: Record<string, string | Uint8Array>) {
  return zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]),
    ),
  );
}

function throwWithFlags(error: Error): never {
  throw Object.assign(error, { message: withFlags(error.message) });
}

/** Its notes and its refusals are worded as on the command line. */
export async function readPaths(paths: string | string[], options: ImportOptions = {}) {
  const { network, report, recipe } = await readNetwork(paths, options).catch(throwWithFlags);
  const cells = (column: Network['columns'][number]) =>
    range(network.graph.vertexCount).map((v) => column.cells.at(v));
  const columns = Object.fromEntries(network.columns.map((column) => [column.name, cells(column)]));
  return {
    ...report,
    notes: report.notes.map(withFlags),
    network,
    recipe,
    columns,
    edges: edgesOf(network),
    vertices: network.graph.vertexCount,
  };
}

/** Members who are known by their ids alone. */
export function membersCalled(ids: readonly string[]) {
  const sorted = [...new Set(ids)].sort(compareIds);
  const column = TextColumn.from(sorted.length, (vertex) => sorted[vertex]);
  return membersIn({ ids: column, columns: [], labelColumn: null });
}
