/** How a log's dated rows lie in memory. An entry is three numbers: a source, a target and a stamp. */

export const ENTRY_LENGTH = 3;
/** At one end of a row that ties nobody. */
export const NOBODY = -1;

/** A row with several recipients is several entries. These mark an end that an earlier one of them has counted. */
export const [SOURCE_AGAIN, TARGET_AGAIN] = [1, 2];
/** A stamp is the entry's day, shifted past those marks. */
export const DAY_SHIFT = 2;
