/** @import { Plan } from '../state/plan.js' */
/** @import { MachineLine, OrderLine, Row } from '../types.js' */

/**
 * One line of the chart. Its rows are in order and do not overlap, so the visible ones are found by bisection.
 * @typedef {{label: string, rows: Row[], machine?: MachineLine, order?: OrderLine}} Lane
 */

/** @param {Plan} plan @returns {Lane[]} */
export function machineLanes(plan) {
  return plan.timeline.machines.map((machine) => ({
    label: machine.id,
    machine,
    rows: plan.rowsByMachine.get(machine.id) ?? [],
  }));
}

/** A lane for each order, and further ones where its lots or branches run side by side.
 * @param {Plan} plan @param {(order: OrderLine) => boolean} wanted @returns {Lane[]} */
export function orderLanes(plan, wanted) {
  return plan.timeline.orders.filter(wanted).flatMap((order) => {
    /** @type {Row[][]} */
    const tracks = [[]];
    for (const row of (plan.rowsByOrder.get(order.id) ?? []).toSorted((a, b) => a.start - b.start)) {
      const free = tracks.find((track) => (track.at(-1)?.end ?? row.start) <= row.start);
      if (free) free.push(row);
      else tracks.push([row]);
    }
    return tracks.map((rows, index) => ({ label: index === 0 ? order.id : '', order, rows }));
  });
}

/** Where a row's bar begins. Set-up holds the machine and not the part, so an order's lane leaves it out.
 * @param {Lane} lane @param {Row} row */
export const barStart = (lane, row) => (lane.machine ? row.setupStart : row.start);

/**
 * The index of the first item that ends at or after an instant.
 * @template T @param {T[]} items in order @param {(item: T) => number} endOf @param {number} instant
 */
export function firstEndingAfter(items, endOf, instant) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (endOf(items[middle]) < instant) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** @param {Lane} lane @param {number} instant */
export const firstRowAfter = (lane, instant) => firstEndingAfter(lane.rows, (row) => row.end, instant);

/** The row under an instant, or else one within `reach` of it.
 * @param {Lane} lane @param {number} instant @param {number} reach */
export function rowAt(lane, instant, reach) {
  const [under, near] = [0, reach].map((margin) => {
    const row = lane.rows[firstRowAfter(lane, instant - margin)];
    return row && barStart(lane, row) <= instant + margin ? row : undefined;
  });
  return under ?? near;
}
