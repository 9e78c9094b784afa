import { InputError } from '../../../src-shared/errors';
import type { TableOptions } from '../../../src-shared/imports';
import type { Reading } from '../../formats/basics/reading';
import type { FileSource } from '../../formats/bytes/source';
import type { Table } from '../../formats/records/rows';
import { openDelimited } from '../../formats/table/delimited-table';
import type { IsVertex } from '../../formats/table/id-column';
import { formatOf, startOf, syntaxOf } from '../../formats/ties/detect-format';
import { hasRecords, tableIn } from '../../formats/ties/open-table';

export async function tableOfMembers(
  source: FileSource,
  isVertex: IsVertex,
  options: TableOptions,
  reading: Reading,
): Promise<Table> {
  if (source.kind === 'xlsx') {
    const { chooseSheetOfIds } = await import('./sheet-of-ids');
    return chooseSheetOfIds(source.files, isVertex, options, reading);
  }
  if (source.kind === 'text' && syntaxOf(await startOf(source)) === 'other')
    return openDelimited(source.text, reading, isVertex);
  const format = await formatOf(source, reading);
  if (hasRecords(format) && format !== 'mbox') return tableIn(source, reading);
  throw new InputError(`This is ${format}, and no table with a row for each member.`);
}
