/** @import { PlantClock } from './plant-clock.js' */
import { number } from './plant-clock.js';

/** @typedef {{at: number, label: string}} Tick */

const HOUR = 3600;
const DAY = 24 * HOUR;
const STEPS = [60, 300, 900, 1800, HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR, DAY, 2 * DAY, 7 * DAY, 14 * DAY];
/** 1970 began on a Thursday; weeks are counted from the Monday after. */
const FIRST_MONDAY = 4 * DAY;

/**
 * The marks of a time axis: days above and hours below, or plain numbers for a shop without dates.
 * @param {PlantClock} clock @param {number} from @param {number} to @param {number} width in pixels
 * @returns {{major: Tick[], minor: Tick[]}}
 */
export function ticks(clock, from, to, width) {
  const unitsPerPixel = (to - from) / width;
  if (!clock.dated) return { major: [], minor: numbered(clock, from, to, unitsPerPixel * 80) };
  const secondsPerPixel = unitsPerPixel * clock.unitSeconds;
  const dayStep = stepOver(Math.max(DAY, secondsPerPixel * 84));
  const hourStep = stepOver(secondsPerPixel * 48);
  return {
    major: instants(clock, from, to, dayStep).map((at) => ({ at, label: clock.day(at) })),
    minor: hourStep < DAY ? instants(clock, from, to, hourStep).map((at) => ({ at, label: clock.time(at) })) : [],
  };
}

/** The round instant nearest to one under the pointer.
 * @param {PlantClock} clock @param {number} instant @param {number} unitsPerPixel */
export function snap(clock, instant, unitsPerPixel) {
  if (!clock.dated) {
    const step = roundNumberOver(unitsPerPixel * 4);
    return Math.round(instant / step) * step;
  }
  const step = Math.min(HOUR, stepOver(unitsPerPixel * clock.unitSeconds * 4));
  return clock.instantAt(Math.round(clock.wallSeconds(instant) / step) * step);
}

/** @param {number} seconds */
const stepOver = (seconds) => STEPS.find((step) => step >= seconds) ?? Math.ceil(seconds / (28 * DAY)) * 28 * DAY;

/** @param {number} least */
function roundNumberOver(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return ([1, 2, 5].find((factor) => factor * power >= least) ?? 10) * power;
}

/** Round times of the plant's clock, from the last one before `from`.
 * @param {PlantClock} clock @param {number} from @param {number} to @param {number} step */
function instants(clock, from, to, step) {
  const found = new Set();
  const first = Math.floor((clock.wallSeconds(from) - FIRST_MONDAY) / step) * step + FIRST_MONDAY;
  const last = clock.wallSeconds(to);
  for (let wall = first; wall <= last; wall += step) found.add(clock.instantAt(wall));
  return /** @type {number[]} */ ([...found]);
}

/** @param {PlantClock} clock @param {number} from @param {number} to @param {number} leastStep */
function numbered(clock, from, to, leastStep) {
  const step = roundNumberOver(leastStep);
  const found = [];
  for (let index = Math.max(0, Math.ceil(from / step)); index * step <= to; index++) {
    found.push({ at: index * step, label: `${number(index * step)} ${clock.symbol}` });
  }
  return found;
}
