import { group } from 'd3-array';
import { uniq } from 'es-toolkit';
import { isSupportedCountry, parsePhoneNumberFromString } from 'libphonenumber-js/min';
import { InputError } from '../../../../src-shared/errors';
import { option } from '../../../../src-shared/options/mentions';
import { identityOf, tidied } from '../../basics/alike';
import { groupsOf } from '../../basics/cells';
import type { IdTable } from '../../basics/id-table';
import { quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';

const PHONE = /^(?!\d+(\.\d+){3}$)\(?\+?[\d ()./-]{7,24}$/;
/** Every way of writing a phone number ends in the same digits. */
const endOf = (number: string): string => number.slice(-7);

/** By id, for those that lack their country: what all the spellings of that number have in common. */
export async function phoneNumbersIn(
  ids: IdTable,
  { options, idKind, progress }: Reading,
): Promise<Map<string, string>> {
  const region = options.phoneRegion?.trim().toUpperCase().replace(/^UK$/, 'GB');
  if (region !== undefined && !isSupportedCountry(region))
    throw new InputError(
      `${quote(region)} is no country. Give ${option('phoneRegion')} two letters, such as GB.`,
    );
  const written = Array.from({ length: ids.size }, (_, slot) => ids.idAt(slot));
  const all = written.filter((id) => PHONE.test(tidied(id)));
  const international = all.filter((id) => id.startsWith('+')).map(identityOf);
  const national = all.filter((id) => !id.startsWith('+'));
  const numbers = new Map<string, string>();
  const isPossible = (id: string): boolean => parsePhoneNumberFromString(id)?.isPossible() === true;
  if (!region && idKind !== 'phones' && !international.some(isPossible)) return numbers;

  const byEnding = group(national.length > 0 ? uniq(international) : [], endOf);
  const numberOf = (id: string): string | undefined => {
    const digits = tidied(id)
      .replace(/[^\d+]/g, '')
      .replace(/^00(?=[1-9])/, '+');
    if (region) {
      const dialled = parsePhoneNumberFromString(digits, region);
      return dialled?.isPossible() ? dialled.number : undefined;
    }
    // With no country given, a number is that of whichever country it is also written with.
    const [twin, other] = (byEnding.get(endOf(digits)) ?? []).filter((number) => {
      const defaultCallingCode = parsePhoneNumberFromString(number)?.countryCallingCode;
      return (
        defaultCallingCode &&
        parsePhoneNumberFromString(digits, { defaultCallingCode })?.number === number
      );
    });
    if (other) throw inDoubt(`${quote(id)} could be ${twin} or ${other}.`);
    return twin ?? digits;
  };
  await progress.inSlices(national.length, (start, end) => {
    for (const id of national.slice(start, end)) numbers.set(id, numberOf(id) ?? id);
  });
  const bare = uniq([...numbers.values()]).filter((number) => !region && number[0] !== '+');
  for (const [a, b] of groupsOf(bare, endOf).map((alike) => alike.sort((x, y) => +x - +y)))
    if (b?.endsWith(String(+a))) throw inDoubt(`${a} and ${b} could be one number.`);
  return numbers;
}

function inDoubt(finding: string): InputError {
  return new InputError(`${finding} Give the country with ${option('phoneRegion')}, as in GB.`);
}
