export const tally = { checked: 0, missed: 0 };

export function median(values: readonly number[]) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

export function rounded(value: number) {
  return Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3));
}

/** Prints a figure beside its target. A miss is reported and is no failure: machines differ. */
export function check(
  what: string,
  value: number,
  relation: 'at most' | 'at least',
  target: number,
) {
  const met = relation === 'at most' ? value <= target : value >= target;
  tally.checked++;
  tally.missed += Number(!met);
  console.log(`${met ? 'met   ' : 'MISSED'} ${what}: ${rounded(value)} (${relation} ${target})`);
}

export async function seconds(work: () => unknown) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}
