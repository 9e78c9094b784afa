import { Switch, Text } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import { BarChart } from '../charts/bar-chart';

export function CorenessChart({ counts }: { counts: number[] }): ReactNode {
  const [logarithmic, setLogarithmic] = useState(false);
  const lowest = counts.findIndex((count) => count > 0);
  const values = counts.slice(lowest);
  return (
    <BarChart
      title="Members by coreness"
      description={`How many members have each coreness, from ${lowest} to ${counts.length - 1}.`}
      categories={values.map((_, index) => String(lowest + index))}
      bars={[{ name: 'Members', values }]}
      categoryTitle="Coreness"
      logarithmic={logarithmic}
      actions={
        <Text as="label" size="1" color="gray" mr="2" wrap="nowrap">
          <Switch size="1" mr="2" checked={logarithmic} onCheckedChange={setLogarithmic} />
          Log scale
        </Text>
      }
    />
  );
}
