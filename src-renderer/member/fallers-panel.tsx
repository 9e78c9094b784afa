import type { ReactNode } from 'react';
import type { Faller, MemberProfile } from '../../src-shared/api';
import { fallersSentence } from '../../src-shared/leaving';
import { Folded } from '../components/folded';
import { useOpenMember } from '../components/member-link';
import { onDemand } from '../components/on-demand';
import { Panel } from '../components/page';
import { numberColumn, type Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';
import { nameColumn, STANDING_COLUMNS } from '../components/table/member-columns';
import { formatNumber, nameOf } from '../text/format';
import { TERMS } from '../text/terms';

const FallersPicture = onDemand(async () => (await import('./fallers-picture')).FallersPicture);

const COLUMNS: Column<Faller>[] = [
  nameColumn('name', 'Member', nameOf),
  numberColumn('Wave', 80, ({ wave }) => wave, {
    hint: 'The first wave falls at once, and each later one with those before it.',
  }),
  numberColumn('Topples', 90, ({ topples }) => topples, {
    hint: TERMS.topples,
  }),
  ...STANDING_COLUMNS,
];

export function FallersPanel({ profile }: { profile: MemberProfile }): ReactNode {
  const { total, rows } = profile.fallers;
  const openMember = useOpenMember();
  return (
    <Panel title="Who would fall without them" description={fallersSentence(profile)}>
      {total > 0 && (
        <>
          <FallersPicture profile={profile} />
          <Folded
            title="As a table"
            summary={`${total > rows.length ? 'The first' : 'All'} ${formatNumber(rows.length)}`}
          >
            <DataTable
              label="Members who would fall"
              rows={rows}
              columns={COLUMNS}
              onOpen={openMember}
            />
          </Folded>
        </>
      )}
    </Panel>
  );
}
