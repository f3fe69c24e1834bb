/** @import { Row } from '../types.js' */
/** @import { GanttChart } from './gantt-chart.js' */
import { taskName } from '../state/plan.js';
import { snap } from '../time/ticks.js';
import { describe } from './scene.js';

/** @typedef {{row: Row, lane: number, machine: string, start: number}} Drop */

const DRAG_PIXELS = 6;

/** Mouse and touch: click to select, drag a bar to pin it, drag elsewhere to pan, Ctrl + wheel or pinch to zoom. */
export class PointerControl {
  #chart;
  /** @type {{x: number, y: number, from: number, row?: Row, lane: number, grabbed: boolean, moved: boolean} | undefined} */
  #press;
  /** @type {Map<number, number>} */
  #fingers = new Map();

  /** @param {GanttChart} chart */
  constructor(chart) {
    this.#chart = chart;
    const { canvas } = chart;
    canvas.addEventListener('pointerdown', (event) => this.#down(event));
    canvas.addEventListener('pointermove', (event) => this.#move(event));
    canvas.addEventListener('pointerup', (event) => this.#up(event));
    canvas.addEventListener('pointercancel', () => this.cancel());
    canvas.addEventListener('pointerleave', () => chart.tooltip.hide());
    canvas.addEventListener('wheel', (event) => this.#wheel(event), { passive: false });
    // While a finger holds a bar, the browser must not take the gesture for scrolling.
    canvas.addEventListener('touchmove', (event) => this.#press?.grabbed && event.preventDefault(), { passive: false });
  }

  /** Abandons a drag. @returns {boolean} whether there was one */
  cancel() {
    const dragging = this.#chart.drop !== undefined;
    this.#press = this.#chart.drop = undefined;
    this.#fingers.clear();
    this.#chart.tooltip.hide();
    this.#chart.redraw();
    return dragging;
  }

  /** @param {PointerEvent} event */
  #down(event) {
    const { scene, view, canvas } = this.#chart;
    if (event.button !== 0 || !scene) return;
    const { offsetX: x, offsetY: y } = event;
    canvas.setPointerCapture(event.pointerId);
    this.#fingers.set(event.pointerId, x);
    const row = this.#chart.rowAt(x, y);
    // A finger pans unless it lands on the bar that is already selected.
    const grabbed = this.#movable(row) && (event.pointerType !== 'touch' || row === scene.selected);
    this.#press =
      this.#fingers.size > 1 ? undefined : { x, y, from: view.from, row, lane: view.laneAt(y), grabbed, moved: false };
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const [chart, press] = [this.#chart, this.#press];
    const { offsetX: x, offsetY: y } = event;
    if (this.#fingers.size === 2) return this.#pinch(event);
    if (!press) return this.#hover(x, y);
    press.moved ||= Math.hypot(x - press.x, y - press.y) > DRAG_PIXELS;
    if (!press.moved || !chart.scene) return;
    const { view, scene } = chart;
    const shift = (x - press.x) * view.unitsPerPixel;
    if (press.grabbed && press.row) {
      const { row } = press;
      const byMachine = scene.lanes[0]?.machine !== undefined;
      const lane = Math.max(0, Math.min(scene.lanes.length - 1, byMachine ? view.laneAt(y) : press.lane));
      const level = Math.abs(x - press.x) <= DRAG_PIXELS;
      const start = level ? row.start : snap(scene.plan.clock, row.start + shift, view.unitsPerPixel);
      chart.drop = { row, lane, start, machine: scene.lanes[lane].machine?.id ?? row.machine };
      chart.tooltip.show(
        [`Pin ${taskName(row)} to ${chart.drop.machine}`, scene.plan.clock.format(start), 'Esc cancels'],
        x,
        y,
      );
    } else {
      chart.tooltip.hide();
      view.show(press.from - shift);
    }
    chart.redraw();
  }

  /** @param {PointerEvent} event */
  #up(event) {
    const [chart, press, drop] = [this.#chart, this.#press, this.#chart.drop];
    this.cancel();
    const inside =
      event.offsetX > chart.view.labelWidth &&
      event.offsetX < chart.view.width &&
      event.offsetY > 0 &&
      event.offsetY < chart.view.height;
    if (drop && inside) chart.announce('row-drop', drop);
    if (!press || press.moved) return;
    const order = press.x < chart.view.labelWidth ? chart.scene?.lanes[press.lane]?.order : undefined;
    chart.announce('row-select', order ? { order: order.id } : press.row);
  }

  /** @param {number} x @param {number} y */
  #hover(x, y) {
    const { scene, canvas, tooltip } = this.#chart;
    const row = this.#chart.rowAt(x, y);
    canvas.style.cursor = this.#movable(row) ? 'grab' : row ? 'pointer' : '';
    if (row && scene) tooltip.show(describe(scene, row), x, y);
    else tooltip.hide();
  }

  /** @param {PointerEvent} event */
  #pinch(event) {
    const [before, beforeOther] = [...this.#fingers.values()];
    this.#fingers.set(event.pointerId, event.offsetX);
    const [one, other] = [...this.#fingers.values()];
    this.#chart.zoom(
      Math.max(20, Math.abs(one - other)) / Math.max(20, Math.abs(before - beforeOther)),
      (one + other) / 2,
    );
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    const chart = this.#chart;
    const { view } = chart;
    chart.tooltip.hide();
    if (event.ctrlKey || event.metaKey)
      chart.zoom(Math.exp(-Math.max(-50, Math.min(50, event.deltaY)) / 150), event.offsetX);
    else if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY))
      chart.pan((event.deltaX || event.deltaY) / view.plotWidth);
    else return;
    event.preventDefault();
  }

  /** @param {Row | undefined} row */
  #movable(row) {
    const { scene } = this.#chart;
    return Boolean(row && scene?.draggable && scene.plan.statusOf(row) === 'planned');
  }
}
