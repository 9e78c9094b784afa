import { idOf } from '../../../src-shared/vertex-ids';
import { Attribution } from '../../engine/analysis/attribution';
import type { MemberTable } from '../../formats/export/member-table';
import { MEMBER_FIELDS, memberRow, otherColumns } from './member-rows';
import type { ExportSubject } from './subject';

const FIELDS = [...MEMBER_FIELDS, 'corenessAfter', 'dependsOn'];

export function followerTable(subject: ExportSubject): MemberTable {
  const { network, campaign, anchors } = subject;
  const attribution = new Attribution(subject, anchors);
  const { followers, corenessAfter, gain } = attribution;
  return {
    name: 'followers',
    summary: { gain: gain, headCount: anchors.length + followers.length },
    fields: campaign.values ? [...FIELDS, 'followerValue'] : FIELDS,
    columns: otherColumns(network).map((column) => column.name),
    rows: Array.from(followers, (follower) =>
      memberRow(subject, follower, {
        corenessAfter: corenessAfter[follower],
        dependsOn: attribution.anchorsOf(follower).map((anchor) => idOf(network.ids, anchor)),
        followerValue: campaign.values?.[follower] ?? null,
      }),
    ),
  };
}
