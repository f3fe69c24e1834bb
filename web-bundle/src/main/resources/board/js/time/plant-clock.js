/** @import { TimeFrame } from '../types.js' */

const UNITS = {
  second: { seconds: 1, symbol: 's' },
  minute: { seconds: 60, symbol: 'min' },
  hour: { seconds: 3600, symbol: 'h' },
};
const DAY = new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC', weekday: 'short', day: 'numeric', month: 'short' });
const NUMBER = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 2 });
/** Every zone changes its offset on a quarter of an hour. */
const OFFSET_STEP_MILLIS = 900_000;

/** @param {number} value */
export const number = (value) => NUMBER.format(value);

/**
 * Writes a shop's instants in the plant's time zone, whatever the browser's is.
 * A shop with no start date has no calendar time, and its instants are written as numbers.
 */
export class PlantClock {
  #origin;
  #zone;
  /** @type {Map<number, number>} */
  #offsets = new Map();

  /** @param {TimeFrame} frame */
  constructor({ timeUnit, timeZone, start }) {
    this.unitSeconds = UNITS[timeUnit].seconds;
    this.symbol = UNITS[timeUnit].symbol;
    this.timeZone = timeZone;
    this.dated = start !== undefined;
    this.#origin = start === undefined ? 0 : Date.parse(start);
    this.#zone = new Intl.DateTimeFormat('en-GB', { timeZone, timeZoneName: 'longOffset' });
  }

  /** What the plant's clocks show, as seconds since 1970. @param {number} instant */
  wallSeconds(instant) {
    const millis = this.#origin + Math.round(instant * this.unitSeconds) * 1000;
    return (millis + this.#offsetMillis(millis)) / 1000;
  }

  /** The inverse of `wallSeconds`. @param {number} wallSeconds */
  instantAt(wallSeconds) {
    const wall = wallSeconds * 1000;
    const millis = wall - this.#offsetMillis(wall - this.#offsetMillis(wall));
    return (millis - this.#origin) / 1000 / this.unitSeconds;
  }

  /** "Mon 2 Mar". @param {number} instant */
  day(instant) {
    return DAY.format(this.wallSeconds(instant) * 1000).replace(',', '');
  }

  /** "16:00". @param {number} instant */
  time(instant) {
    return this.#iso(instant).slice(11, 16);
  }

  /** "Mon 2 Mar 16:00", with the year if it is not that of the shop's start. @param {number} instant */
  format(instant) {
    if (!this.dated) return `${number(instant)} ${this.symbol}`;
    const year = this.#iso(instant).slice(0, 4);
    return `${this.day(instant)}${year === this.#iso(0).slice(0, 4) ? '' : ` ${year}`} ${this.time(instant)}`;
  }

  /** "Mon 2 Mar 16:00 – 18:30". @param {number} from @param {number} to */
  span(from, to) {
    const sameDay = this.dated && this.#iso(from).slice(0, 10) === this.#iso(to).slice(0, 10);
    return `${this.format(from)} – ${sameDay ? this.time(to) : this.format(to)}`;
  }

  /** "2 h 5 min": the two largest units. @param {number} length */
  duration(length) {
    const seconds = Math.round(Math.abs(length) * this.unitSeconds);
    if (seconds < 60) return seconds === 0 ? '0' : `${seconds} s`;
    const minutes = Math.round(seconds / 60);
    if (minutes < 60) return `${minutes} min`;
    if (minutes < 48 * 60) return `${Math.floor(minutes / 60)} h${minutes % 60 ? ` ${minutes % 60} min` : ''}`;
    const hours = Math.round(minutes / 60);
    return `${number(Math.floor(hours / 24))} d${hours % 24 ? ` ${hours % 24} h` : ''}`;
  }

  /** The value of an input field for an instant. @param {number} instant */
  toField(instant) {
    return this.dated ? this.#iso(instant).slice(0, 16) : String(Math.round(instant * 1e6) / 1e6);
  }

  /** The instant in an input field, as the API takes it; the service reads it in plant time. @param {string} value */
  fromField(value) {
    if (value === '') return undefined;
    return this.dated ? value : Number(value);
  }

  /** @param {number} instant */
  #iso(instant) {
    return new Date(this.wallSeconds(instant) * 1000).toISOString();
  }

  /** @param {number} millis */
  #offsetMillis(millis) {
    if (!this.dated) return 0;
    const step = Math.floor(millis / OFFSET_STEP_MILLIS);
    let offset = this.#offsets.get(step);
    if (offset === undefined) {
      const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(this.#zone.format(millis)) ?? [];
      offset = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
      this.#offsets.set(step, offset);
    }
    return offset;
  }
}
