import { Info, type Zone } from 'luxon';
import { InputError } from '../../../../src-shared/errors';
import { option } from '../../../../src-shared/options/mentions';
import { quote } from '../../basics/messages';
import { DAY, MINUTE, type Time } from '../../basics/time';

/** How far a zone is ahead of UTC during one week, in which its clocks change once at most. */
interface Week {
  before: number;
  after: number;
  changesAt: number;
}

const WEEK = 7 * DAY;
/** The platform takes `BST` for Bangladesh. Those that are left out are zones by their own right. */
const ABBREVIATION = /^(?!GMT|UCT|[CEMW]ET|[EHM]ST)[A-Z]{2,3}T$/i;

/** The zone in which instants are taken. Asking for its offset is slow, and so is done a few times a week. */
export class TimeZone {
  private readonly zone: Zone;
  private readonly weeks = new Map<number, Week>();

  constructor(name = 'UTC') {
    this.zone = Info.normalizeZone(name.trim().replace(/^(GMT)?(?=[-+]\d)/i, 'UTC'));
    if (this.zone.isValid && !ABBREVIATION.test(name.trim())) return;
    throw new InputError(
      `There is no time zone ${quote(name)}${this.zone.isValid ? ' that means one place' : ''}. Give a name, as in ${option('timeZone', 'Europe/London')}, or an offset such as +05:30.`,
    );
  }

  /** What its clocks showed, so many milliseconds after the start of 1970 in UTC. */
  timeAt(instant: number): Time {
    if (this.zone.isUniversal) return instant + MINUTE * this.zone.offset(instant);
    const number = Math.floor(instant / WEEK);
    const { before, after, changesAt } = this.weeks.get(number) ?? this.learnWeek(number);
    return instant + MINUTE * (instant < changesAt ? before : after);
  }

  private learnWeek(number: number): Week {
    let [early, late] = [number * WEEK, (number + 1) * WEEK];
    const [before, after] = [this.zone.offset(early), this.zone.offset(late)];
    while (before !== after && late - early > 1) {
      const middle = Math.floor((early + late) / 2);
      if (this.zone.offset(middle) === before) early = middle;
      else late = middle;
    }
    const week = { before, after, changesAt: late };
    this.weeks.set(number, week);
    return week;
  }
}
