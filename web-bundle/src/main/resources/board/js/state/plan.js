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

  /** How far a row has got. Where the floor reports progress, time alone begins and ends nothing. @param {Row} row */
  statusOf(row) {
    const { processing, at, blocked } = this.timeline;
    const now = processing ? at : this.now;
    const last = () => this.rowOf(row) === row;
    if (processing && row.setupStart <= now && processing.some((task) => sameTask(task, row)) && last()) return 'begun';
    if (row.setupStart >= now) return 'planned';
    if (row.end > now) return 'begun';
    if (row.share === undefined) return 'finished';
    return last() && this.orders.has(row.order) && !blocked.some((task) => sameTask(task, row)) ? 'finished' : 'cut';
  }

  /** How long a machine is open from now until an instant. @param {string} machine @param {number} until */
  openTime(machine, until) {
    const { now } = this;
    const closed = this.timeline.machines.find(({ id }) => id === machine)?.closed ?? [];
    const lost = closed.reduce((sum, [from, to]) => sum + Math.max(0, Math.min(to, until) - Math.max(from, now)), 0);
    return Math.max(0, until - now - lost);
  }

  /** The work that a machine has yet to finish, in order. @param {string} machine @returns {Row[]} */
  workOn(machine) {
    return (this.rowsByMachine.get(machine) ?? []).filter((row) => ['begun', 'planned'].includes(this.statusOf(row)));
  }
}

/** @param {Partial<Task>} a @param {Partial<Task>} b */
export const sameTask = (a, b) => a.order === b.order && a.operation === b.operation && a.lot === b.lot;

/** @param {Task} task */
export const stepName = (task) => (task.lot ? `${task.operation} (lot ${task.lot})` : task.operation);

/** @param {Task} task */
export const taskName = (task) => `${task.order} · ${stepName(task)}`;

export const STATUS_NAMES = { planned: '', begun: 'Begun', finished: 'Finished', cut: 'Cut short' };
