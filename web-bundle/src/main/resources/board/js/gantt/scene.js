/** @import { Plan } from '../state/plan.js' */
/** @import { Row } from '../types.js' */
/** @import { Look } from './bar.js' */
/** @import { Lane } from './lanes.js' */
import { STATUS_NAMES, stepName, taskName } from '../state/plan.js';
import { orderFill } from './theme.js';

const BARS_ACROSS = 20;

/**
 * What a chart shows.
 * @typedef {object} Scene
 * @property {Plan} plan
 * @property {Lane[]} lanes
 * @property {number} now
 * @property {Row} [selected]
 * @property {(row: Row) => boolean} [faded] work that a search or a selection pushes into the background
 * @property {Map<Row, 'chain' | 'selected'>} [outlined]
 * @property {number} [horizon] the end of the time axis, where charts share one
 * @property {number} [focus] an instant that the chart opens wide enough to show
 * @property {boolean} [draggable]
 */

/** @param {Scene} scene @param {Lane} lane @param {Row} row @returns {Look} */
export function lookOf(scene, lane, row) {
  const order = scene.plan.orders.get(row.order);
  const status = scene.plan.statusOf(row);
  return {
    fill: orderFill(row.order),
    label: lane.machine ? taskName(row) : `${row.machine} · ${stepName(row)}`,
    finished: status === 'finished',
    cut: status === 'cut',
    begun: status === 'begun',
    pinned: row.pinned,
    urgent: order?.urgent,
    late: Boolean(order?.late),
    outline: row === scene.selected ? 'selected' : scene.outlined?.get(row),
  };
}

/** A row in words, a line each, for the tooltip and for screen readers. @param {Scene} scene @param {Row} row */
export function describe(scene, row) {
  const { clock, orders } = scene.plan;
  const order = orders.get(row.order);
  const states = [
    STATUS_NAMES[scene.plan.statusOf(row)],
    row.share !== undefined && row.share < 1 && `${Math.round(row.share * 100)}% of the operation`,
    row.pinned && 'Pinned',
    order?.urgent && 'Urgent',
    order?.late && `Order late by ${clock.duration(order.late)}`,
  ];
  return [
    `${taskName(row)} on ${row.machine}`,
    clock.span(row.start, row.end),
    row.setupStart < row.start ? `Set-up from ${clock.format(row.setupStart)}` : '',
    states.filter(Boolean).join(', '),
  ].filter(Boolean);
}

/** What can be scrolled to: all work and now, with a margin. @param {Scene} scene @param {number} leastEnd */
export function boundsOf({ plan, now, horizon }, leastEnd) {
  const leastSpan = (plan.clock.dated ? 600 : 10) / plan.clock.unitSeconds;
  const from = Math.min(now, ...[...plan.rowsByMachine.values()].map(([first]) => first.setupStart));
  const to = Math.max(horizon ?? plan.timeline.makespan, now, from + leastSpan);
  return { from: from - (to - from) * 0.03, to: Math.max(to + (to - from) * 0.06, leastEnd), leastSpan };
}

/** How much time a chart opens on: as much as leaves a usual bar wide enough to read. @param {Scene} scene */
export function openingSpan({ plan, now, focus = now }) {
  const lengths = plan.timeline.operations.map((row) => row.end - row.start).sort((a, b) => a - b);
  return Math.max((lengths[lengths.length >> 1] || Number.POSITIVE_INFINITY) * BARS_ACROSS, (focus - now) * 1.3);
}
