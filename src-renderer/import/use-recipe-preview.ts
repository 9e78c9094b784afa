import { useState } from 'react';
import type { PickedFile } from '../../src-shared/api';
import type {
  ImportOptions,
  ImportPreview,
  RecipePreview,
  Timeline,
} from '../../src-shared/imports';
import { isSelective } from '../../src-shared/recipe';
import { useReply } from '../state/requests';
import { useDebounced } from '../state/timing';
import { asMeant, strengthProblem, type TypedRecipe } from './typed-recipe';

/** Counting starts a process and reads the whole file, so it waits longer for the typing to stop. */
const COUNTING_DELAY_MS = 350;

export interface PreviewedRecipe {
  options: ImportOptions;
  /** From the start of the file. Undefined until it has been looked at. */
  preview: ImportPreview | undefined;
  /** The preview is of what is typed now. */
  isCurrent: boolean;
  isReadable: boolean;
  isCounting: boolean;
  /** From the whole file; null while it is counted, or if the recipe keeps every row. */
  outcome: RecipePreview['outcome'];
  crowding: RecipePreview['crowding'];
  timeline: Timeline;
  /** The file could not be looked at at all. */
  failure: Error | null;
  problem: string | null;
  /** The ways to read the file, where the problem is that it has several. */
  readings: ImportPreview['readings'];
}

/** Once an import `wasRefused`, all of the file is read, since a doubt may show only far into it. */
export function useRecipePreview(
  file: PickedFile,
  typed: TypedRecipe,
  wasRefused = false,
): PreviewedRecipe {
  const settled = useDebounced(typed);
  const options = asMeant(settled);
  const preview = useReply(
    'graphs.preview',
    { file: file.handle, options },
    { keepPrevious: true },
  );
  const isCurrent = settled === typed && !preview.isPlaceholderData;

  const paused = useDebounced(typed, COUNTING_DELAY_MS);
  const toCount = asMeant(paused);
  const counted = useReply(
    'graphs.previewRecipe',
    isSelective(toCount) || wasRefused ? { file: file.handle, options: toCount } : null,
  );
  const whole = paused === typed ? counted.data : undefined;

  // A bound that is half typed gives no timeline, and the chart must not go with it.
  const [last, setLast] = useState<{ column?: string; timeline: Timeline }>({ timeline: [] });
  const timeline = counted.data?.timeline ?? [];
  if (timeline.length > 0 && timeline !== last.timeline)
    setLast({ column: toCount.timeColumn, timeline });

  const problem = preview.data?.problem ?? whole?.problem ?? null;
  const isCounting = isSelective(options) && whole === undefined && !counted.isError;
  // Only the whole file shows how many ties its groups would make.
  const isDue = isCounting && options.groups === true;
  return {
    options,
    preview: preview.data,
    isCurrent,
    isReadable:
      isCurrent && preview.isSuccess && problem === null && !strengthProblem(typed) && !isDue,
    isCounting,
    outcome: whole?.outcome ?? null,
    crowding: whole?.crowding,
    timeline: last.column === typed.timeColumn ? last.timeline : [],
    failure: preview.error,
    problem,
    readings: preview.data?.problem
      ? preview.data.readings
      : (whole?.readings.map((reading) => ({ ...reading, edges: [] })) ?? []),
  };
}
