/** @import { Row, Task, Timeline } from '../types.js' */
import { PlantClock } from '../time/plant-clock.js';

/** A timeline as the service gave it, indexed for the views. */
export class Plan {
  #receivedAt = Date.now();

  /** @param {Timeline} timeline */
  constructor(timeline) {
    this.timeline = timeline;
    this.clock = new PlantClock(timeline);
    this.orders = new Map(timeline.orders.map((order) => [order.id, order]));
    const rows = timeline.operations.toSorted((a, b) => a.setupStart - b.setupStart || a.end - b.end);
    this.rowsByMachine = Map.groupBy(rows, (row) => row.machine);
    this.rowsByOrder = Map.groupBy(rows, (row) => row.order);
    this.lateOrders = timeline.orders.filter((order) => order.late).sort((a, b) => (b.late ?? 0) - (a.late ?? 0));
  }

  /** Under the wall clock, now moves on between revisions. */
  get now() {
    const elapsed = this.timeline.clock === 'wall' ? (Date.now() - this.#receivedAt) / 1000 : 0;
    return this.timeline.now + elapsed / this.clock.unitSeconds;
  }

  /** The last row of a task, which is its remainder if it was cut. @param {Partial<Task> & {order: string}} task */
  rowOf(task) {
    return this.rowsByOrder.get(task.order)?.findLast((row) => sameTask(row, task));
  }

  /** The work that a machine has yet to finish, in order. @param {string} machine @returns {Row[]} */
  workOn(machine) {
    const now = this.now;
    return (this.rowsByMachine.get(machine) ?? []).filter((row) => row.end > now || row.setupStart >= now);
  }
}

/** @param {Partial<Task>} a @param {Partial<Task>} b */
export const sameTask = (a, b) => a.order === b.order && a.operation === b.operation && a.lot === b.lot;

/** @param {Task} task */
export const stepName = (task) => (task.lot ? `${task.operation} (lot ${task.lot})` : task.operation);

/** @param {Task} task */
export const taskName = (task) => `${task.order} · ${stepName(task)}`;
