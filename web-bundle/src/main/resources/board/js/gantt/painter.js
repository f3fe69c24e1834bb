/** @import { Drop } from './pointer.js' */
/** @import { Lane } from './lanes.js' */
/** @import { Scene } from './scene.js' */
/** @import { Viewport } from './viewport.js' */
import { ticks } from '../time/ticks.js';
import { drawAxis, drawGrid, drawNow } from './axis.js';
import { drawBar, drawBody, drawDetail, shortened } from './bar.js';
import { barStart, firstEndingAfter, firstRowAfter } from './lanes.js';
import { lookOf } from './scene.js';
import * as theme from './theme.js';
import { AXIS_HEIGHT } from './viewport.js';

/**
 * Draws the visible lanes, and of those the visible time, so the cost follows the screen and not the plan.
 * @param {CanvasRenderingContext2D} pen @param {Viewport} view @param {Scene} scene @param {Drop} [drop]
 * @returns {number} how many operations were drawn
 */
export function paint(pen, view, scene, drop) {
  const marks = ticks(scene.plan.clock, view.from, view.to, view.plotWidth);
  pen.textBaseline = 'middle';
  pen.fillStyle = theme.PAPER;
  pen.fillRect(0, 0, view.width, view.height);
  drawGrid(pen, view, marks);
  let drawn = 0;
  const last = Math.min(scene.lanes.length - 1, view.laneAt(view.height));
  for (let index = Math.max(0, view.laneAt(AXIS_HEIGHT)); index <= last; index++) {
    const [lane, top] = [scene.lanes[index], view.y(index)];
    const bars = visibleBars(view, scene, lane, top);
    drawn += bars.length;
    drawEach(pen, bars, drawBody);
    drawStops(pen, view, lane, top);
    drawEach(pen, bars, drawDetail);
    drawDue(pen, view, lane, top);
    drawLabel(pen, view, scene, lane, top);
  }
  if (drop) drawDrop(pen, view, scene, drop);
  drawAxis(pen, view, marks, scene.now);
  drawNow(pen, view, scene);
  return drawn;
}

/** @param {Viewport} view @param {number} top */
function barBand(view, top) {
  const margin = Math.round(view.laneHeight * 0.15);
  return { top: top + margin, height: view.laneHeight - 2 * margin };
}

/** @param {Viewport} view @param {Scene} scene @param {Lane} lane @param {number} top */
function visibleBars(view, scene, lane, top) {
  const band = barBand(view, top);
  const bars = [];
  let covered = Number.NEGATIVE_INFINITY;
  for (let index = firstRowAfter(lane, view.from); index < lane.rows.length; index++) {
    const row = lane.rows[index];
    if (barStart(lane, row) > view.to) break;
    const right = view.clampedX(row.end);
    const faded = scene.faded?.(row);
    // Zoomed far out, many operations share two pixels; one is enough, unless the planner is looking for this one.
    if (right < covered + 2 && faded !== false && !row.pinned) continue;
    covered = right;

    const box = { left: view.clampedX(barStart(lane, row)), start: view.clampedX(row.start), right, ...band };
    if (right - box.left < 4) box.left = box.start = Math.min(box.left, right - 3);
    bars.push({ box, look: lookOf(scene, lane, row), faded });
  }
  return bars;
}

/** @param {CanvasRenderingContext2D} pen @param {ReturnType<typeof visibleBars>} bars @param {typeof drawBar} draw */
function drawEach(pen, bars, draw) {
  for (const { box, look, faded } of bars) {
    pen.globalAlpha = faded ? 0.3 : 1;
    draw(pen, box, look);
  }
  pen.globalAlpha = 1;
}

/** Closed time and failures lie over the work that pauses for them.
 * @param {CanvasRenderingContext2D} pen @param {Viewport} view @param {Lane} lane @param {number} top */
function drawStops(pen, view, { machine }, top) {
  if (!machine) return;
  pen.fillStyle = theme.CLOSED_PATTERN;
  for (
    let index = firstEndingAfter(machine.closed, (span) => span[1], view.from);
    index < machine.closed.length;
    index++
  ) {
    const [from, to] = machine.closed[index];
    if (from > view.to) break;
    pen.fillRect(view.clampedX(from), top, view.clampedX(to) - view.clampedX(from), view.laneHeight);
  }
  for (const { from, until = Number.POSITIVE_INFINITY } of machine.failures) {
    const left = view.clampedX(from);
    pen.fillStyle = theme.FAILURE_PATTERN;
    pen.fillRect(left, top + 1, view.clampedX(until) - left, view.laneHeight - 2);
  }
}

/** @param {CanvasRenderingContext2D} pen @param {Viewport} view @param {Lane} lane @param {number} top */
function drawDue(pen, view, { order, label }, top) {
  if (order?.due === undefined || !label) return;
  const [x, y] = [view.x(order.due), top + view.laneHeight / 2];
  pen.fillStyle = theme.INK;
  pen.fill(new Path2D(`M${x} ${y - 7}l6 7l-6 7l-6 -7z`));
}

/** @param {CanvasRenderingContext2D} pen @param {Viewport} view @param {Scene} scene @param {Lane} lane @param {number} top */
function drawLabel(pen, view, scene, lane, top) {
  pen.fillStyle = theme.PANEL;
  pen.fillRect(0, top, view.labelWidth, view.laneHeight);
  pen.fillStyle = theme.GRID;
  pen.fillRect(0, top + view.laneHeight - 1, view.width, 1);
  pen.fillStyle = theme.RULE;
  pen.fillRect(view.labelWidth - 1, top, 1, view.laneHeight);
  const failed = lane.machine?.failures.some(({ until }) => until === undefined || until > scene.now);
  const warning = failed ? 'failed' : lane.label && lane.order?.late ? 'late' : '';
  const middle = top + view.laneHeight / 2;
  pen.font = theme.BOLD_FONT;
  const warningWidth = warning ? pen.measureText(warning).width + 6 : 0;
  pen.fillStyle = theme.DANGER;
  pen.fillText(warning, view.labelWidth - warningWidth, middle);
  pen.fillStyle = theme.INK;
  pen.fillText(shortened(pen, lane.label, view.labelWidth - warningWidth - 14), 10, middle);
}

/** @param {CanvasRenderingContext2D} pen @param {Viewport} view @param {Scene} scene @param {Drop} drop */
function drawDrop(pen, view, scene, { row, lane, start }) {
  const left = view.clampedX(start);
  const box = { left, start: left, right: view.clampedX(start + row.end - row.start), ...barBand(view, view.y(lane)) };
  pen.globalAlpha = 0.85;
  drawBar(pen, box, { ...lookOf(scene, scene.lanes[lane], row), pinned: true, outline: 'selected' });
  pen.globalAlpha = 1;
}
