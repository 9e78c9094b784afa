import { Button, Flex, Grid, Text } from '@radix-ui/themes';
import { RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import type { GraphSummary } from '../../src-shared/api';
import { recipeFacts, rowFacts } from '../../src-shared/recipe';
import { FolderButton } from '../components/buttons';
import { Panel } from '../components/page';
import { Facts, Term, TextLink } from '../components/text';
import { attempt, pickAndUpdate } from '../state/commands';
import { navigate } from '../state/navigation';
import { useReply } from '../state/requests';
import { formatNumber } from '../text/format';

/** Shows nothing for a graph that was read with no option, and is linked to no other. */
export function RecipePanel({ graph }: { graph: GraphSummary }): ReactNode {
  const graphs = useReply('graphs.list', {}).data ?? [];
  const previous = graphs.filter(({ id }) => id === graph.previous);
  const updates = graphs.filter((other) => other.previous === graph.id);
  const facts = recipeFacts(graph.recipe ?? {});
  if (facts.length + previous.length + updates.length === 0) return null;
  const links = (title: string, linked: GraphSummary[]): [string, ReactNode][] =>
    linked.map(({ id, name }) => [
      title,
      <TextLink key={id} onClick={() => navigate({ kind: 'graph', graph: id })}>
        {name}
      </TextLink>,
    ]);
  return (
    <Panel
      title={<Term name="recipe">Recipe</Term>}
      actions={
        <>
          <Button variant="soft" onClick={attempt(() => pickAndUpdate(graph))}>
            <RefreshCw size={14} /> Update from a newer file…
          </Button>
          <FolderButton
            label="Update from a newer folder…"
            onClick={attempt(() => pickAndUpdate(graph, undefined, true))}
          />
        </>
      }
    >
      <Grid columns="minmax(0, 3fr) minmax(0, 2fr)" gap="6" align="start">
        <Facts
          facts={[...facts, ...links('Update of', previous), ...links('Updated as', updates)]}
        />
        <Flex direction="column" gap="2">
          {rowFacts(graph.report.rows).map(([name, rows]) => (
            <Flex key={name} justify="between" gap="2">
              <Text>{name}</Text>
              <Text weight="medium">{formatNumber(rows)}</Text>
            </Flex>
          ))}
        </Flex>
      </Grid>
    </Panel>
  );
}
