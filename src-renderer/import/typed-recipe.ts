import type { ImportOptions } from '../../src-shared/imports';
import { numberOf } from '../../src-shared/numbers';
import { ABOVE_ZERO } from '../../src-shared/options/option';
import { recipeOf } from '../../src-shared/recipe';
import { numberProblem } from '../text/labels';

/** A recipe as it is typed: the strength is text until it is read. */
export interface TypedRecipe extends Omit<ImportOptions, 'minStrength'> {
  minStrength?: string;
}

export interface RecipeProps {
  typed: TypedRecipe;
  disabled: boolean;
  onChange: (change: TypedRecipe) => void;
}

export function typedRecipe(recipe: ImportOptions): TypedRecipe {
  const { minStrength, missing, ...rest } = recipe;
  return {
    ...rest,
    ...(rest.split === '' && { split: "''" }),
    ...(minStrength !== undefined && { minStrength: String(minStrength) }),
    ...(missing && { missing: missing.map((text) => text || "''") }),
  };
}

export function strengthProblem({ minStrength = '' }: TypedRecipe): string | undefined {
  return minStrength.trim() === '' ? undefined : numberProblem(numberOf(minStrength), ABOVE_ZERO);
}

/** Without the blanks that typing leaves, the quotes that a message shows, or what belongs to an option that is off. */
export function asMeant(typed: TypedRecipe): ImportOptions {
  const unquoted = (text: string): string => text.replace(/^'(.*)'$/, '$1');
  const filled = (texts: string[] = []): string[] | undefined => {
    const trimmed = texts.map((text) => text.trim()).filter((text) => text !== '');
    return trimmed.length > 0 ? trimmed.map(unquoted) : undefined;
  };
  const only = <Value>(applies: unknown, value: Value): Value | undefined =>
    applies ? value : undefined;
  const { timeColumn, groups } = typed;
  const where = filled(typed.where);
  const strength = numberOf(typed.minStrength ?? '');
  return recipeOf({
    ...typed,
    split: typed.split ? unquoted(typed.split) : undefined,
    phoneRegion: typed.phoneRegion?.trim() || undefined,
    missing: filled(typed.missing),
    where,
    since: only(timeColumn, typed.since?.trim() || undefined),
    until: only(timeColumn, typed.until?.trim() || undefined),
    timeZone: only(timeColumn ?? where, typed.timeZone?.trim() || undefined),
    dateOrder: only(timeColumn ?? where, typed.dateOrder),
    minStrength: only(strength > 0, strength),
    mutual: only(!groups, typed.mutual),
    weightColumn: only(!groups, typed.weightColumn),
    maxGroup: only(groups, typed.maxGroup),
  });
}
