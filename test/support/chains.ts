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

/**
 * A ring of triangles, whose tips also hang on a clique of five. Each corner has a tie to spare and
 * loses two with the corner before it, so whoever leaves topples the whole ring, one by one.
 */
export function dominoRing(triangles: number): [number, number][] {
  const clique = [1, 2, 3, 4].flatMap((a) =>
    Array.from({ length: a }, (_, b): [number, number] => [a, b]),
  );
  const ring = Array.from({ length: triangles }, (_, at): [number, number][] => {
    const [corner, next] = [5 + 2 * at, 5 + 2 * ((at + 1) % triangles)];
    return [
      [corner, next],
      [corner, corner + 1],
      [next, corner + 1],
      [0, corner + 1],
    ];
  });
  return [...clique, ...ring.flat()];
}
