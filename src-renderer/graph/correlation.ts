const WEAK = 0.1;
const MODERATE = 0.3;
const STRONG = 0.5;

/** Puts a correlation with coreness into words, by Cohen's conventional bands. */
export function describeCorrelation(column: string, correlation: number | null): string {
  if (correlation === null)
    return `There is too little variety in “${column}” or in coreness to tell.`;
  const size = Math.abs(correlation);
  const figure = `(correlation ${correlation.toFixed(2)})`;
  if (size < WEAK) return `“${column}” hardly moves with coreness ${figure}.`;
  const strength = size >= STRONG ? 'strongly' : size >= MODERATE ? 'moderately' : 'slightly';
  return correlation > 0
    ? `“${column}” rises ${strength} with coreness ${figure}. That fits the premise, though it does not prove a cause.`
    : `“${column}” falls ${strength} as coreness rises ${figure}.`;
}
