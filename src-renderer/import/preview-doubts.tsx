import { Button, Card, Flex, Grid, Text } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { ImportPreview } from '../../src-shared/imports';
import type { ImportOptions } from '../../src-shared/options/recipe-options';

interface Props {
  readings: ImportPreview['readings'];
  disabled: boolean;
  onChoose: (change: ImportOptions) => void;
}

/** Where a file can be read in several ways: each with its first ties, to choose from. */
export function Readings({ readings, disabled, onChoose }: Props): ReactNode {
  if (readings.length === 0) return null;
  return (
    <Grid columns="2" gap="3">
      {readings.map(({ title, options, edges }) => (
        <Card key={title} role="group" aria-label={title}>
          <Flex gap="2" justify="between" align="start" mb="1">
            <Text size="2" weight="medium">
              {title}
            </Text>
            <Button
              type="button"
              size="1"
              variant="soft"
              disabled={disabled}
              onClick={() => onChoose(options)}
            >
              Read it this way
            </Button>
          </Flex>
          {edges.map((ends, at) => (
            <Text key={at} as="p" size="1" color="gray" mt="1">
              {ends.join(' — ')}
            </Text>
          ))}
        </Card>
      ))}
    </Grid>
  );
}
