/**
 * A triangle with chains hanging from it: `{ a: 3 }` is hub–a1–a2–a3. Anchoring a chain's nth
 * member gains exactly n, so the right answers can be worked out by eye.
 */
export function chains(lengths: Record<string, number>) {
  const links = Object.entries(lengths).flatMap(([chain, length]) =>
    Array.from({ length }, (_, index) => `${index ? chain + index : 'hub'},${chain}${index + 1}`),
  );
  return ['source,target', 'hub,left', 'hub,right', 'left,right', ...links];
}
