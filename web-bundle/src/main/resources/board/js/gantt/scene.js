/** @import { Plan } from '../state/plan.js' */
/** @import { Row } from '../types.js' */
/** @import { Look } from './bar.js' */
/** @import { Lane } from './lanes.js' */
import { stepName, taskName } from '../state/plan.js';
import { orderFill } from './theme.js';

/**
 * What a chart shows.
 * @typedef {object} Scene
 * @property {Plan} plan
 * @property {Lane[]} lanes
 * @property {number} now
 * @property {Row} [selected]
 * @property {(row: Row) => boolean} [faded] work that a search or a selection pushes into the background
 * @property {Map<Row, 'chain' | 'moved'>} [outlined]
 * @property {number} [horizon] the end of the time axis, where charts share one
 * @property {boolean} [draggable]
 */

/** @param {Scene} scene @param {Row} row */
export const hasBegun = (scene, row) => row.setupStart < scene.now;

/** @param {Scene} scene @param {Lane} lane @param {Row} row @returns {Look} */
export function lookOf(scene, lane, row) {
  const order = scene.plan.orders.get(row.order);
  const begun = hasBegun(scene, row);
  const finished = begun && row.end <= scene.now;
  return {
    fill: orderFill(row.order),
    label: lane.machine ? taskName(row) : `${row.machine} · ${stepName(row)}`,
    finished,
    begun: begun && !finished,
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
    hasBegun(scene, row) && (row.end <= scene.now ? 'Finished' : 'Begun'),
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
