/**
 * A date with perhaps a time of day and an offset. The clock is cut out of the text. What stands
 * before and after it recurs from row to row, and so is read only once.
 */
import { COLON, COMMA, POINT, ZERO } from '../../basics/ascii';
import { remembering } from '../../basics/cells';
import { DAY, MINUTE, type WrittenDate } from '../../basics/time';
import { readDate } from './written-date';

export interface WrittenTime {
  date: WrittenDate;
  /** The smallest that is named. */
  unit: WrittenDate['unit'] | 'minute' | 'second';
  sinceMidnight: number;
  /** How far its clock is ahead of UTC; undefined where it does not say. */
  offset: number | undefined;
}

/** What follows the clock. */
interface Tail {
  isAfternoon: boolean | undefined;
  offset: number | undefined;
  /** More of the date, as the year is in `Tue Mar 3 10:00:00 2026`. */
  rest: string;
}

/** Clocks that are written without a colon, and the same with one. */
const OTHER_CLOCKS: [RegExp, string][] = [
  [/(\d\d?)[時时시] ?(\d\d)[分분](?: ?(\d\d)[秒초])?/, '$1:$2:$3'],
  [/^(\d{8})[T _-]?(\d\d)(\d\d)(\d\d)/, '$1 $2:$3:$4'],
  [/^(\d{8})[T _-]?(\d\d)(\d\d)/, '$1 $2:$3'],
  [/(?<=\d.*[ T_-])(\d\d?)\.(\d\d)\.(\d\d)(?!\d)/, '$1:$2:$3'],
  [/(?<=\d.*[ T])(\d\d?)[.h](\d\d)(?![.\d])/, '$1:$2'],
  [/(?<=[ T])(\d\d?)(?=\s?[ap]\.?m\b)|(?<=\dT)(\d\d)(?![\d.])/i, '$1$2:00'],
];
const TAIL =
  /^\s*(?:([ap])\.?\s?m\b\.?)?\s*(?:(?:GMT|UTC)?([-+−])(1[0-4]|0?\d):?([0-5]\d)?(?![\d:]))?\s*(.*)$/is;
/** In East Asia the half of the day stands before the clock. */
const HALF_OF_DAY = /(?:(上午|凌晨|早上|午前|오전)|下午|晚上|午後|오후)\s*$/;
/** `(CET)`, `[Europe/Paris]`: after an offset they only spell it out. */
const REMARK = /\([^)]*\)|\[[^\]]*\]/g;
const ZONE = /\b(Z|UT|UTC|MSK|[A-Z]{1,4}T)\b/;
/** Hours ahead of UTC. The American ones mean what they do in mail. */
const ZONE_HOURS: Partial<Record<string, number>> = {
  ...{ Z: 0, UT: 0, UTC: 0, GMT: 0, WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3 },
  ...{ EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 },
  ...{ MSK: 3, SGT: 8, HKT: 8, JST: 9, KST: 9, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
};

export class WrittenTimes {
  private readonly headIn = remembering(readHead);
  private readonly tailIn = remembering(readTail);

  read(text: string): WrittenTime | undefined {
    const colon = colonOfClock(text);
    if (colon < 0) return this.readWithoutColon(text);
    const start = isDigit(text, colon - 2) ? colon - 2 : colon - 1;
    const hasSeconds =
      codeAt(text, colon + 3) === COLON && isDigit(text, colon + 4) && isDigit(text, colon + 5);
    const end = hasSeconds ? endOfFraction(text, colon + 6) : colon + 3;
    const { isAfternoon, offset, rest } = this.tailIn(text.slice(end));
    const { date, isAfternoon: wasAfternoon } = this.headIn(text.slice(0, start) + rest);
    const hours = onWholeDay(numberAt(text, start, colon), isAfternoon ?? wasAfternoon);
    const minutes = numberAt(text, colon + 1, colon + 3);
    const seconds = hasSeconds ? numberAt(text, colon + 4, colon + 6) : 0;
    // The end of a day may be written 24:00, and a leap second has the number 60.
    const sinceMidnight = (60 * hours + minutes) * MINUTE + 1000 * Math.min(seconds, 59);
    const isClock = minutes < 60 && seconds <= 60 && sinceMidnight <= DAY;
    if (date?.unit !== 'day' || !isClock) return undefined;
    return { date, unit: hasSeconds ? 'second' : 'minute', sinceMidnight, offset };
  }

  private readWithoutColon(text: string): WrittenTime | undefined {
    const mayHaveClock = text.length > '2026-03-31'.length && !text.includes(':');
    const other = mayHaveClock ? OTHER_CLOCKS.find(([clock]) => clock.test(text)) : undefined;
    if (other) return this.read(text.replace(...other).replace(/:$/, ''));
    const { date } = this.headIn(text);
    return date && { date, unit: date.unit, sinceMidnight: 0, offset: undefined };
  }
}

/** The first colon with one or two digits before it and two after; -1 if there is none. */
function colonOfClock(text: string): number {
  for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) {
    const hasHours = isDigit(text, at - 1) && !(isDigit(text, at - 2) && isDigit(text, at - 3));
    if (hasHours && isDigit(text, at + 1) && isDigit(text, at + 2) && !isDigit(text, at + 3))
      return at;
  }
  return -1;
}

function endOfFraction(text: string, at: number): number {
  const mark = codeAt(text, at);
  if ((mark !== POINT && mark !== COMMA && mark !== COLON) || !isDigit(text, at + 1)) return at;
  let end = at + 2;
  while (isDigit(text, end)) end++;
  return end;
}

function codeAt(text: string, at: number): number {
  return at >= 0 && at < text.length ? text.charCodeAt(at) : 0;
}

function isDigit(text: string, at: number): boolean {
  return (codeAt(text, at) - ZERO) >>> 0 <= 9;
}

/** Of one digit or two. */
function numberAt(text: string, start: number, end: number): number {
  const ones = text.charCodeAt(end - 1) - ZERO;
  return end - start === 1 ? ones : 10 * (text.charCodeAt(start) - ZERO) + ones;
}

function onWholeDay(hours: number, isAfternoon: boolean | undefined): number {
  return isAfternoon === undefined || hours > 12 ? hours : (hours % 12) + (isAfternoon ? 12 : 0);
}

function readHead(text: string): { date?: WrittenDate; isAfternoon?: boolean } {
  const half = HALF_OF_DAY.exec(text);
  return { date: readDate(text.slice(0, half?.index)), isAfternoon: half ? !half[1] : undefined };
}

/** A zone that is not known stays in the rest, so that the cell is no time. */
function readTail(text: string): Tail {
  const bare = text.replace(REMARK, '');
  const tail = /[-+−]\d|Z|UTC|GMT/.test(bare) ? bare : text.replace(/[()]/g, '');
  const [, half, sign, hours, minutes = '0', rest = ''] = TAIL.exec(tail) as (string | undefined)[];
  const zoneHours = ZONE_HOURS[ZONE.exec(rest)?.[0] ?? ''];
  const ahead =
    sign === undefined
      ? zoneHours && 60 * zoneHours
      : (sign === '+' ? 1 : -1) * (60 * Number(hours) + Number(minutes));
  const date = (ahead === undefined ? rest : rest.replace(ZONE, '')).trim();
  return {
    isAfternoon: half === undefined ? undefined : /p/i.test(half),
    offset: ahead && ahead * MINUTE,
    rest: date && ` ${date}`,
  };
}
