import { Info, type Zone } from 'luxon';
import { InputError } from '../../../src-shared/errors';
import { quote } from '../messages';
import { DAY, MINUTE, type Time } from './time';

/** The zone in which instants are taken. Asking for its offset is slow, and so is done once a day. */
export class TimeZone {
  private readonly zone: Zone;
  /** By day in UTC; NaN where the clocks change on it. */
  private readonly offsets = new Map<number, number>();

  constructor(name = 'UTC') {
    this.zone = Info.normalizeZone(name.trim().replace(/^(GMT)?(?=[-+]\d)/i, 'UTC'));
    if (this.zone.isValid) return;
    throw new InputError(
      `There is no time zone ${quote(name)}. Give --time-zone a name such as Europe/Paris, or an offset such as +05:30.`,
    );
  }

  /** What its clocks showed, so many milliseconds after the start of 1970 in UTC. */
  timeAt(instant: number): Time {
    if (this.zone.isUniversal) return instant + MINUTE * this.zone.offset(instant);
    const day = Math.floor(instant / DAY);
    let offset = this.offsets.get(day);
    if (offset === undefined) {
      offset = this.zone.offset(day * DAY);
      if (offset !== this.zone.offset((day + 1) * DAY)) offset = NaN;
      this.offsets.set(day, offset);
    }
    return instant + MINUTE * (Number.isNaN(offset) ? this.zone.offset(instant) : offset);
  }
}
