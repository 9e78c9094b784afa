import { InputError } from '../../src-shared/errors';
import type { ImportOptions } from '../../src-shared/options/recipe-options';
import type { StoredRecipeFlags } from './flags';
import { note } from './terminal/output';

/** Reads a later file by a graph's recipe. A refusal may name flags that the user never typed, so it says where they came from. */
export async function byStoredRecipe<Result>(
  stored: ImportOptions | null,
  flags: StoredRecipeFlags,
  read: (recipe: ImportOptions | null) => Promise<Result>,
): Promise<Result> {
  if (stored === null && flags.recipe)
    note('The graph was stored without its recipe, so the file is read by these flags alone.');
  const recipe = flags.recipe ? stored : null;
  try {
    return await read(recipe);
  } catch (error) {
    if (!(error instanceof InputError) || Object.keys(recipe ?? {}).length === 0) throw error;
    throw new InputError(
      `${error.message} The graph's recipe was used, which --no-recipe leaves aside.`,
    );
  }
}
