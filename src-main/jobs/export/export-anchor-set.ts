import type { AnchorSetId } from '../../../src-shared/api/common';
import type { QueryContext } from '../query-context';
import { exportResult, type ExportRequest } from './export-result';
import { storedSubject } from './stored-subject';

export async function exportAnchorSet(
  context: QueryContext,
  request: ExportRequest & { anchorSet: AnchorSetId },
): Promise<void> {
  await exportResult(storedSubject(context.anchorSet(request.anchorSet)), request);
}
