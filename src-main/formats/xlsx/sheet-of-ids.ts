import { InputError } from '../../../src-shared/errors';
import type { TableOptions } from '../../../src-shared/imports';
import type { Reading } from '../reading';
import type { Archive } from '../source/zip';
import { namesIds } from '../tables/column-names';
import { findEdgeHeader } from '../tables/header';
import { findIdLayout, type IsVertex } from '../tables/id-column';
import type { Table } from '../tables/table';
import { Workbook } from './workbook';

/** The sheet that lists vertices, rather than edges, notes or a summary. */
export async function chooseSheetOfIds(
  archive: Archive,
  isVertex: IsVertex,
  options: TableOptions,
  reading: Reading,
): Promise<Table> {
  const workbook = await Workbook.open(archive, reading);
  const sheet = await workbook.choose(({ table }) => {
    try {
      const { header, idColumn, matches } = findIdLayout(table, isVertex, options);
      const isNamed = namesIds(header?.[idColumn] ?? '');
      return 4 * Number(findEdgeHeader(table) < 0) + 2 * Number(isNamed) + Number(matches > 0);
    } catch (error) {
      // The sheet lacks the id column that the user named.
      if (error instanceof InputError) return -1;
      throw error;
    }
  });
  return sheet.table;
}
