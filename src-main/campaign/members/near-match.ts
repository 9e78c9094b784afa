/**
 * When two texts may be one person's, each written its own way. This is looser than `alike.ts`, which
 * merges members: here a wrong match costs one candidate, and a missed one asks someone who said no.
 */
import { domainToUnicode } from 'node:url';
import { parsePhoneNumberFromString } from 'libphonenumber-js/min';
import { likenessOf, tidied } from '../../formats/basics/alike';

const ACCENT = /[\u0300-\u036f]/g;
/** Letters and signs that Unicode does not take apart, as they are typed without their own key. */
const PLAIN_LETTERS: Partial<Record<string, string>> = Object.fromEntries(
  "ßss æae œoe øo łl đd ðd þth ıi ħh ςσ ’' ‘' ʼ' ´' ‐- –-"
    .split(' ')
    .map((pair) => [pair[0], pair.slice(1)]),
);
const UMLAUT = /(?<=[aou])\u0308/g;
const SPELLED_OUT_UMLAUT = /(?<=[aou])e+/g;

const ADDRESS = /([^\s<>()@:",;]+)(?:@| at | ?[[(]at[\])] ?)([^\s<>()@",;?]+\.[^\s<>()@",;?.']+)/;
const GMAIL = /^g(oogle)?mail\.com$/;

/** As in `@kim`, Reddit's `u/kim` and Discord's `kim#1234`. */
const HANDLE_MARKS = /^(@|\/?u\/)(?=.)|(?<=\p{L}\S*)#\d{4}$/gu;

const WHOLE_NUMBER = /^(\d+)(,0+)?$/;
const IN_THOUSANDS = /^[1-9]\d{0,2}([,. ']\d{3})+$/;
const PHONE = /^(tel:|')?\(?\+?[\d ()./‐–-]{7,24}$/i;
const IP_ADDRESS = /^\d{1,3}(\.\d{1,3}){3}$/;
/** Every way of writing a phone number ends in these. */
const LAST_DIGITS = 7;
const MOST_PHONE_DIGITS = 15;
/** Of a number that could as well be a plain id. A shorter one fits some country by chance. */
const FEWEST_BARE_PHONE_DIGITS = 9;

const SALESFORCE_ID = /^(?=.*\d)[a-z\d]{15}([a-z0-5]{3})?$/i;
const SALESFORCE_CHECK = 'abcdefghijklmnopqrstuvwxyz012345';

/** What any two near matches have in common, and few other texts. */
export function stemOf(text: string): string {
  const plain = plainOf(text);
  const digits = digitsOf(plain);
  if (digits !== undefined)
    return digits.length > MOST_PHONE_DIGITS ? digits : digits.slice(-LAST_DIGITS);
  return (SALESFORCE_ID.test(plain) ? plain.slice(0, 15) : plain).replace(SPELLED_OUT_UMLAUT, '');
}

export function areNear(a: string, b: string): boolean {
  if (a === b) return true;
  const [plainA, plainB] = [plainOf(a), plainOf(b)];
  const [digitsA, digitsB] = [plainA, plainB].map(digitsOf);
  if (digitsA !== undefined && digitsB !== undefined)
    return digitsA === digitsB || isWithCountry(plainA, plainB) || isWithCountry(plainB, plainA);
  return (
    plainA === plainB ||
    plainOf(a, 'e') === plainOf(b, 'e') ||
    isLongForm(tidied(a), tidied(b)) ||
    isLongForm(tidied(b), tidied(a))
  );
}

/** Of a whole number or a phone number, without the zeros in front. */
function digitsOf(written: string): string | undefined {
  const isNumber = IN_THOUSANDS.test(written) || (PHONE.test(written) && !IP_ADDRESS.test(written));
  const digits = WHOLE_NUMBER.exec(written)?.[1] ?? (isNumber && written.replace(/\(0\)|\D/g, ''));
  return digits ? digits.replace(/^0+(?=.)/, '') : undefined;
}

/** Whether `international` is `local` as it is dialled from abroad. Its `+` may have been lost. */
function isWithCountry(international: string, local: string): boolean {
  const [whole = '', part = ''] = [international, local].map(digitsOf);
  const areBare = [international, local].every((text) => /^[1-9]\d*$/.test(text));
  if (areBare && Math.min(whole.length, part.length) < FEWEST_BARE_PHONE_DIGITS) return false;
  const number = parsePhoneNumberFromString(`+${whole}`);
  if (!number?.isPossible()) return false;
  const dialled = parsePhoneNumberFromString(local.replace(/[^\d+]/g, ''), {
    defaultCallingCode: number.countryCallingCode,
  });
  return dialled?.number === number.number;
}

/** In lower case and without accents, a mail address alone and a handle without its marks. */
function plainOf(text: string, umlaut = ''): string {
  const likeness = likenessOf(text);
  const name = mailboxIn(likeness) ?? likeness.replace(HANDLE_MARKS, '');
  if (/^[ -~]*$/.test(name)) return name;
  return name
    .normalize('NFD')
    .replace(UMLAUT, umlaut)
    .replace(ACCENT, '')
    .replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

/** Without a display name or a `+tag`. Gmail also ignores dots. */
function mailboxIn(text: string): string | undefined {
  const parts = /@|\bat\b/.test(text) && ADDRESS.exec(text.replace(/^.*<(?=.*>)/, ''));
  if (!parts) return undefined;
  const name = parts[1].replace(/^'|(?<=.)\+.*/g, '');
  const domain = parts[2].includes('xn--') ? domainToUnicode(parts[2]) : parts[2];
  return GMAIL.test(domain) ? `${name.replaceAll('.', '')}@gmail.com` : `${name}@${domain}`;
}

/**
 * Salesforce's ids of 15 characters differ by letter case alone, and the three more of the long form
 * spell that case out. A short id in one case throughout may have lost its own.
 */
function isLongForm(long: string, short: string): boolean {
  if (long.length !== 18 || short.length !== 15 || !SALESFORCE_ID.test(long)) return false;
  if (!long.toLowerCase().startsWith(short.toLowerCase())) return false;
  if (long.startsWith(short) || !/[a-z]/.test(short) || !/[A-Z]/.test(short)) return true;
  const checkOf = (start: number): string => {
    const capitals = [...short.slice(start, start + 5)].map((letter) => +/[A-Z]/.test(letter));
    return SALESFORCE_CHECK[parseInt(capitals.reverse().join(''), 2)];
  };
  return long.slice(15).toLowerCase() === [0, 5, 10].map(checkOf).join('');
}
