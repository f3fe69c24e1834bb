/** @import { Scene } from './scene.js' */
/** @import { Viewport } from './viewport.js' */
/** @import { Tick } from '../time/ticks.js' */
import * as theme from './theme.js';
import { AXIS_HEIGHT } from './viewport.js';

const NOW_WIDTH = 38;

/** @typedef {{major: Tick[], minor: Tick[]}} Ticks */

/** @param {CanvasRenderingContext2D} pen @param {Viewport} view @param {Ticks} ticks */
export function drawGrid(pen, view, { major, minor }) {
  pen.fillStyle = theme.GRID;
  for (const { at } of minor.filter((tick) => tick.at >= view.from))
    pen.fillRect(Math.round(view.x(at)), AXIS_HEIGHT, 1, view.height);
  pen.fillStyle = theme.RULE;
  for (const { at } of major.filter((tick) => tick.at >= view.from))
    pen.fillRect(Math.round(view.x(at)), AXIS_HEIGHT, 1, view.height);
}

/** @param {CanvasRenderingContext2D} pen @param {Viewport} view @param {Ticks} ticks @param {number} now */
export function drawAxis(pen, view, { major, minor }, now) {
  pen.fillStyle = theme.PANEL;
  pen.fillRect(0, 0, view.width, AXIS_HEIGHT);
  pen.fillStyle = theme.RULE;
  pen.fillRect(0, AXIS_HEIGHT - 1, view.width, 1);
  pen.font = theme.BOLD_FONT;
  major.forEach(({ at, label }, index) => {
    // The day that is scrolled partly out of view keeps its name at the left edge.
    const x = Math.max(view.x(at), view.labelWidth);
    const next = major[index + 1];
    if (next && view.x(next.at) - x < pen.measureText(label).width + 8) return;
    pen.fillStyle = theme.RULE;
    pen.fillRect(Math.round(x), 0, 1, AXIS_HEIGHT);
    pen.fillStyle = theme.INK;
    pen.fillText(label, x + 5, 12);
  });
  pen.font = theme.FONT;
  for (const { at, label } of minor.filter((tick) => tick.at >= view.from)) {
    pen.fillStyle = theme.RULE;
    pen.fillRect(Math.round(view.x(at)), 24, 1, AXIS_HEIGHT - 24);
    const fromNow = view.x(at) + 4 - view.x(now);
    if (fromNow < NOW_WIDTH / 2 && fromNow + pen.measureText(label).width > -NOW_WIDTH / 2) continue;
    pen.fillStyle = theme.MUTED;
    pen.fillText(label, view.x(at) + 4, 31);
  }
}

/** @param {CanvasRenderingContext2D} pen @param {Viewport} view @param {Scene} scene */
export function drawNow(pen, view, scene) {
  const x = Math.round(view.x(scene.now));
  if (x < view.labelWidth || x > view.width) return;
  pen.fillStyle = theme.ACCENT;
  pen.fillRect(x - 1, 22, 2, view.height);
  pen.beginPath();
  pen.roundRect(x - NOW_WIDTH / 2, 22, NOW_WIDTH, 18, 4);
  pen.fill();
  pen.font = theme.BOLD_FONT;
  pen.fillStyle = theme.PAPER;
  pen.fillText('Now', x - pen.measureText('Now').width / 2, 31);
}
