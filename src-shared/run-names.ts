/** What a run is called unless the user names it, and what tells it from the runs beside it. */
import { upperFirst } from 'es-toolkit';
import { formatDuration } from './amounts';
import type { RunSummary } from './api/runs';
import { METHODS } from './methods';
import { formatMoney } from './money';
import { objectiveOf } from './objective';
import { tagsOf } from './plan';

type Settled = Pick<RunSummary, 'settings' | 'plan'>;
type Named = Settled & Pick<RunSummary, 'id' | 'name'>;

export const REPLACEMENTS = ', replacements';

function goalTag({ settings: { goal }, plan }: Settled): string {
  const currency = goal.kind === 'budget' ? plan.costCurrency : plan.valueCurrency;
  return `${goal.kind} ${currency === null ? goal.amount : formatMoney(goal.amount, currency)}`;
}

export function defaultName(run: Settled): string {
  return [METHODS[run.settings.method].title, goalTag(run), ...tagsOf(run.plan)].join(', ');
}

function hasDefaultName(run: Named): boolean {
  return [defaultName(run), defaultName(run) + REPLACEMENTS].includes(run.name);
}

/** What its name says, and what else two runs of one name may differ in. */
function traitsOf(run: Named): { named: string[]; further: string[] } {
  const { settings, plan, name } = run;
  const { counted } = objectiveOf(plan);
  const method = METHODS[settings.method];
  const replacements = name.endsWith(REPLACEMENTS) ? ['replacements'] : [];
  return {
    named: [method.title, goalTag(run), ...tagsOf(plan), ...replacements],
    further: [
      plan.costColumn !== null && `cost by ${plan.costColumn}`,
      plan.valueColumn !== null && `value by ${plan.valueColumn}`,
      counted !== null && `counting ${counted}`,
      method.anytime && settings.seconds !== null && formatDuration(settings.seconds),
      settings.seed !== 1 && `seed ${settings.seed}`,
    ].filter((trait) => trait !== false),
  };
}

/**
 * A title for each run, no two alike. It leads with what the fewest others share, and leaves out what all do.
 * A name that the user gave stays as it is.
 */
export function distinctTitles(runs: readonly Named[]): string[] {
  const siblings = runs.filter(hasDefaultName).map((run) => ({ run, ...traitsOf(run) }));
  const sharing = (trait: string): number =>
    siblings.filter(({ named, further }) => [...named, ...further].includes(trait)).length;
  const titles = runs.map((run) => {
    const own = siblings.find((sibling) => sibling.run === run);
    if (!own) return run.name;
    const hasNamesake = siblings.some((other) => other !== own && other.run.name === run.name);
    const telling = [...own.named, ...(hasNamesake ? own.further : [])]
      .filter((trait) => sharing(trait) < siblings.length)
      .sort((a, b) => sharing(a) - sharing(b));
    return upperFirst(telling.join(', ')) || run.name;
  });
  return titles.map((title, at) =>
    titles.indexOf(title) === titles.lastIndexOf(title) ? title : `Run ${runs[at].id}: ${title}`,
  );
}
