/** @import { Row } from '../types.js' */
/** @import { Drop } from './pointer.js' */
/** @import { Scene } from './scene.js' */
import { handleKey } from './keyboard.js';
import { rowAt } from './lanes.js';
import { paint } from './painter.js';
import { PointerControl } from './pointer.js';
import { boundsOf, describe, openingSpan } from './scene.js';
import { Tooltip } from './tooltip.js';
import { AXIS_HEIGHT, Viewport } from './viewport.js';

const KEYS = 'Gantt chart. Arrow keys select an operation, P pins it, plus and minus zoom, N goes to now, F fits all.';

/**
 * `<gantt-chart>`: one canvas the size of the window onto the plan, inside a native scroller.
 * Fires `row-select`, `row-drop`, `row-pin` and `view-change`. `data-drawn` counts the operations of the last frame.
 */
export class GanttChart extends HTMLElement {
  view = new Viewport();
  canvas = Object.assign(document.createElement('canvas'), { tabIndex: 0, role: 'application', ariaLabel: KEYS });
  tooltip = new Tooltip();
  pointer = new PointerControl(this);
  /** @type {Drop | undefined} */
  drop;
  /** @type {Scene | undefined} */
  #scene;
  #scroller = Object.assign(document.createElement('div'), { className: 'gantt-scroller' });
  #content = document.createElement('div');
  #slider = Object.assign(document.createElement('input'), {
    type: 'range',
    max: '1',
    step: '0.0001',
    ariaLabel: 'Scroll in time',
  });
  #spoken = Object.assign(document.createElement('div'), { className: 'visually-hidden', ariaLive: 'polite' });
  #resizing = new ResizeObserver(() => this.#draw());
  #frame = 0;

  constructor() {
    super();
    this.canvas.addEventListener('keydown', (event) => handleKey(this, event));
    this.#scroller.addEventListener('scroll', () => this.redraw());
    this.#slider.addEventListener('input', () => {
      const { bounds, span } = this.view;
      this.#show(bounds.from + this.#slider.valueAsNumber * (bounds.to - bounds.from - span));
    });
  }

  connectedCallback() {
    this.#content.append(this.canvas);
    this.#scroller.append(this.#content);
    this.append(this.#scroller, this.#slider, this.tooltip.element, this.#spoken);
    this.#resizing.observe(this.#scroller);
  }

  disconnectedCallback() {
    this.#resizing.disconnect();
  }

  get scene() {
    return this.#scene;
  }

  set scene(scene) {
    const [before, { view }] = [this.#scene, this];
    this.#scene = scene;
    if (!scene) return;
    // The end never draws in under the planner's eyes, so that a better plan does not make the chart jump.
    view.bounds = boundsOf(scene, before ? view.to : 0);
    const longest = scene.lanes.reduce((most, lane) => Math.max(most, lane.label.length), 0);
    view.labelWidth = Math.min(190, Math.max(76, longest * 7.5 + 58));
    const spoken = scene.selected ? describe(scene, scene.selected).join('. ') : '';
    if (this.#spoken.textContent !== spoken) this.#spoken.textContent = spoken;
    if (!before) view.show(view.bounds.from, openingSpan(scene));
    if (!before || (before.now >= view.from && before.now <= view.to && scene.now > view.to)) this.showNow();
    this.redraw();
  }

  redraw() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#draw();
    });
  }

  /** @param {number} factor @param {number} [x] */
  zoom(factor, x) {
    this.view.zoom(factor, x);
    this.redraw();
  }

  /** @param {number} screens */
  pan(screens) {
    this.#show(this.view.from + screens * this.view.span);
  }

  showNow() {
    this.#show((this.#scene?.now ?? 0) - this.view.span * 0.1);
  }

  showAll() {
    this.#show(this.view.bounds.from, Number.POSITIVE_INFINITY);
  }

  /** Shows the same time and lanes as another chart. @param {GanttChart} other */
  follow({ view }) {
    this.#scroller.scrollTop = view.scrollTop;
    if (view.from !== this.view.from || view.span !== this.view.span) this.#show(view.from, view.span);
  }

  /** Scrolls as little as it takes to show a row. @param {Row} row */
  reveal(row) {
    const [{ view }, lane] = [this, this.laneOf(row)];
    if (row.start < view.from || row.end > view.to) this.#show(row.start - view.span * 0.3);
    if (lane < 0) return;
    const top = lane * view.laneHeight;
    const lowest = top + view.laneHeight + AXIS_HEIGHT - view.height;
    this.#scroller.scrollTop = Math.max(lowest, Math.min(top, this.#scroller.scrollTop));
  }

  /** @param {Row} row */
  laneOf(row) {
    const own = (/** @type {Scene['lanes'][0]} */ lane) =>
      lane.machine?.id === row.machine || lane.order?.id === row.order;
    return this.#scene?.lanes.findIndex((lane) => own(lane) && lane.rows.includes(row)) ?? -1;
  }

  /** @param {number} x @param {number} y */
  rowAt(x, y) {
    const { view } = this;
    const lane = x > view.labelWidth && y > AXIS_HEIGHT ? this.#scene?.lanes[view.laneAt(y)] : undefined;
    return lane && rowAt(lane, view.instantAt(x), 3 * view.unitsPerPixel);
  }

  /** @param {string} type @param {unknown} detail */
  announce(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }

  /** @param {number} from @param {number} [span] */
  #show(from, span) {
    this.view.show(from, span);
    this.redraw();
  }

  #draw() {
    const [{ view, canvas }, scene, pen] = [this, this.#scene, this.canvas.getContext('2d', { alpha: false })];
    const { clientWidth: width, clientHeight: height, scrollTop } = this.#scroller;
    if (!scene || !pen || width === 0) return;
    const laneHeight = Math.max(26, Math.min(56, Math.floor((height - AXIS_HEIGHT) / scene.lanes.length)));
    Object.assign(view, { width, height, scrollTop, laneHeight });
    this.#content.style.height = `${Math.max(height, AXIS_HEIGHT + scene.lanes.length * laneHeight)}px`;
    const pixels = { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) };
    if (canvas.width !== pixels.width || canvas.height !== pixels.height) Object.assign(canvas, pixels);
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    this.dataset.drawn = String(paint(pen, view, scene, this.drop));
    const slack = view.bounds.to - view.bounds.from - view.span;
    this.#slider.disabled = slack <= view.unitsPerPixel;
    this.#slider.value = String(slack > 0 ? (view.from - view.bounds.from) / slack : 0);
    this.announce('view-change', undefined);
  }
}

customElements.define('gantt-chart', GanttChart);
