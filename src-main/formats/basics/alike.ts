/** When two ids that are not the same look as if they were. */

const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}]/gu;
const PLAIN = /^[!-~]*$/;
const POINT_ZERO = /(?<=^-?\d+)\.0+$/;

/** The id without what nobody sees, and without the `.0` that a data frame adds. */
export function tidied(id: string): string {
  const visible = PLAIN.test(id)
    ? id
    : id.replace(/\s/g, ' ').replace(INVISIBLE, '').normalize('NFKC').replace(/ +/g, ' ').trim();
  return visible.endsWith('0') ? visible.replace(POINT_ZERO, '') : visible;
}

/** What look-alikes have in common. */
export function likenessOf(id: string): string {
  return tidied(id).toLowerCase();
}

/** Goes after "differ in". */
export function differenceBetween(a: string, b: string): string {
  if (tidied(a) !== tidied(b)) return 'letter case';
  if (a.replace(POINT_ZERO, '') === b.replace(POINT_ZERO, '')) return 'a trailing .0';
  const isOneText = a.normalize('NFKD') === b.normalize('NFKD') && !/[^\S ]/.test(a + b);
  return isOneText ? 'Unicode form' : 'invisible characters';
}
