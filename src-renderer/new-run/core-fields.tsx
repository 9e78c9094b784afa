import { Grid, RadioGroup } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { GraphSummary } from '../../src-shared/api/graphs';
import { coreName } from '../../src-shared/objective';
import { countOf, formatNumber } from '../text/format';
import type { PlanProps } from './form';
import { SettingField } from './setting-fields';
import { readPlan } from './typed-plan';

/** Whether any rise counts, or only one into a given k-core. */
export function CoreFields(form: PlanProps): ReactNode {
  const { graph, draft, onChange } = form;
  const { core } = readPlan(draft).plan;
  return (
    <Grid columns="2" gap="4" align="center">
      <RadioGroup.Root
        aria-label="What counts"
        value={draft.core === null ? 'rise' : 'core'}
        style={{ gap: 'var(--space-2)' }}
        onValueChange={(what) =>
          onChange({ core: what === 'core' ? String(usualCore(graph)) : null })
        }
      >
        <RadioGroup.Item value="rise">Count any rise in coreness</RadioGroup.Item>
        <RadioGroup.Item value="core">Count those brought into one core</RadioGroup.Item>
      </RadioGroup.Root>
      {draft.core !== null && (
        <SettingField {...form} name="core" hint={core !== null && describeCore(graph, core)} />
      )}
    </Grid>
  );
}

function sizeOfCore({ corenessCounts }: GraphSummary, core: number): number {
  return corenessCounts.slice(core).reduce((sum, count) => sum + count, 0);
}

/** The largest core that leaves out at least half of the members. */
function usualCore(graph: GraphSummary): number {
  let core = 1;
  while (sizeOfCore(graph, core) > graph.vertices / 2) core++;
  return core;
}

function describeCore(graph: GraphSummary, core: number): string {
  const size = `${formatNumber(sizeOfCore(graph, core))} of ${countOf(graph.vertices, 'member')}`;
  return `Members stay with ${countOf(core, 'tie')} to others who stay. The ${coreName(core)} now has ${size}.`;
}
