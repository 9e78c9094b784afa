/** When two ids that are not the same look as if they were. */

const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}]/gu;
const PLAIN = /^[!-~]*$/;
const POINT_ZERO = /(?<=^-?\d+)\.0+$/;
const ADDRESS = String.raw`[^\s<>()@",;]+@[^\s<>()@",;]+`;
const NAME_FIRST = new RegExp(String.raw`^([^<>]*)<(?:mailto:)?(${ADDRESS})>$`);
const ADDRESS_FIRST = new RegExp(String.raw`^(?:mailto:)?(${ADDRESS})(?: ?\((.*)\))?$`);

/** The id without what nobody sees, and without the `.0` that a data frame adds. */
export function tidied(id: string): string {
  const visible = PLAIN.test(id)
    ? id
    : id.replace(/\s/g, ' ').replace(INVISIBLE, '').normalize('NFKC').replace(/ +/g, ' ').trim();
  return visible.endsWith('0') ? visible.replace(POINT_ZERO, '') : visible;
}

/** Of `ana@example.org`, `Ana Oak <ana@example.org>` or `ana@example.org (Ana Oak)`. */
export function mailboxOf(id: string): { address: string; name: string } | undefined {
  if (!id.includes('@')) return undefined;
  const [, address, name = ''] = ADDRESS_FIRST.exec(id) ?? [];
  if (address) return { address, name };
  const named = NAME_FIRST.exec(id);
  return named
    ? { address: named[2], name: named[1].replace(/^[\s"']+|[\s"']+$/g, '') }
    : undefined;
}

/** What those ids have in common that are all but certain to be one person's. */
export function identityOf(id: string): string {
  const tidy = tidied(id);
  if (/^(tel:)?\+\d[\d ().-]{6,}$/.test(tidy)) return tidy.replace(/\(0\)|[^\d+]/g, '');
  return mailboxOf(tidy)?.address.toLowerCase() ?? (tidy[0] === '@' ? tidy.toLowerCase() : tidy);
}

/** What look-alikes have in common. */
export function likenessOf(id: string): string {
  return tidied(id).toLowerCase();
}
