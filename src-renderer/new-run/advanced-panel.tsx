import { CheckboxGroup, Flex, Grid, Text } from '@radix-ui/themes';
import { upperFirst } from 'es-toolkit';
import type { ReactNode } from 'react';
import { PARAMETERS } from '../../src-shared/options/parameters';
import { isAssuming, SETTING_NAMES, SETTINGS } from '../../src-shared/plan';
import { parametersOf } from '../../src-shared/run-settings';
import { TextInput } from '../components/field';
import { Folded } from '../components/folded';
import { Hint } from '../components/text';
import { useRuns } from '../state/navigation';
import { countOf } from '../text/format';
import { labelOf } from '../text/labels';
import { shortGainOf } from '../text/run-sentences';
import { FORM_ID, NumberField, type FormProps } from './form';
import { SettingField } from './setting-fields';
import { readPlan } from './typed-plan';

export function AdvancedPanel(form: FormProps): ReactNode {
  const { draft, onChange } = form;
  const { plan, problems } = readPlan(draft);
  const settings = SETTING_NAMES.filter((name) => {
    const { form, group } = SETTINGS[name];
    return form?.advanced && (group !== 'assumptions' || isAssuming(plan) || problems[name]);
  });
  const parameters = parametersOf(draft.method, isAssuming(plan)).filter(
    (name) => PARAMETERS[name].advanced && name !== 'steps',
  );
  const isSearch = draft.method === 'search';
  const contents = [
    'name',
    ...[...parameters, ...settings].map((name) => labelOf(name).toLowerCase()),
    ...(isSearch ? ['saved runs to start from'] : []),
  ];
  return (
    <Folded isPanel title="Advanced" summary={upperFirst(contents.join(', '))}>
      <TextInput
        label="Name"
        form={FORM_ID}
        placeholder="Made from the settings"
        maxLength={200}
        value={draft.name}
        onChange={(name) => onChange({ name })}
      />
      <Grid columns="2" gapX="4" gapY="3">
        {parameters.map((name) => (
          <NumberField
            key={name}
            form={form}
            name={name}

            placeholder={name === 'samples' ? 'By the size of the graph' : undefined}
          />
        ))}
        {settings.map((name) => (
          <SettingField key={name} {...form} name={name} />
        ))}
      </Grid>
      {isSearch && <StartFrom {...form} />}
    </Folded>
  );
}

function StartFrom({ graph, draft, onChange }: FormProps): ReactNode {
  const saved = useRuns(graph.id)?.flatMap((run) => (run.best ? [{ ...run, best: run.best }] : []));
  return (
    <Flex direction="column" gap="1">
      <Text weight="medium">Start from saved runs</Text>
      <Hint>
        {saved?.length
          ? 'The search takes up their lists and tries to combine the best of each.'
          : 'Once this graph has results, a search can build on them.'}
      </Hint>
      <CheckboxGroup.Root
        aria-label="Start from saved runs"
        value={draft.startFrom.map(String)}
        style={{
          maxHeight: 160,
          overflowY: 'auto',
          overflowWrap: 'anywhere',
          margin: -4,
          padding: 4,
        }}
        onValueChange={(runs) => onChange({ startFrom: runs.map(Number) })}
      >
        {saved?.map(({ id, name, best, plan }) => (
          <CheckboxGroup.Item key={id} value={String(id)}>
            {name}{' '}
            <Text color="gray">
              · gain {shortGainOf(best, { plan })} with {countOf(best.size, 'anchor')}
            </Text>
          </CheckboxGroup.Item>
        ))}
      </CheckboxGroup.Root>
    </Flex>
  );
}
