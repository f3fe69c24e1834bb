import * as theme from './theme.js';

/**
 * @typedef {{left: number, start: number, right: number, top: number, height: number}} Box
 *   `left` is where the set-up begins and `start` where processing does
 * @typedef {{fill: string, label?: string, finished?: boolean, cut?: boolean, begun?: boolean, pinned?: boolean,
 *   urgent?: boolean, late?: boolean, outline?: 'selected' | 'chain'}} Look
 */

const MARK_WIDTH = 11;
/** Shapes about 9 pixels wide, centred on the origin's line. */
const MARKS = /** @type {const} */ ([
  ['pinned', new Path2D('M1.5 -6h6v1.5h-1v3l2.5 2.5H5.2V6H3.8V1H0l2.5 -2.5v-3h-1z')],
  ['urgent', new Path2D('M6 -6L0 1h4L3 6l6 -7H5z')],
  ['finished', new Path2D('M0 0.5l1.2 -1.2l2 2l4.6 -5l1.2 1.2l-5.8 6.2z')],
  ['cut', new Path2D('M1 -4.5h2.5v9H1zM5.5 -4.5H8v9H5.5z')],
  ['begun', new Path2D('M1 -4.5L8 0L1 4.5z')],
]);

/** Draws one operation. @param {CanvasRenderingContext2D} pen @param {Box} box @param {Look} look */
export function drawBar(pen, box, look) {
  drawBody(pen, box, look);
  drawDetail(pen, box, look);
}

/** The part of a bar that closed time veils. @param {CanvasRenderingContext2D} pen @param {Box} box @param {Look} look */
export function drawBody(pen, { left, start, right, top, height }, look) {
  const width = Math.max(1, right - start - 1);
  const past = look.finished || look.cut;
  if (start - left >= 1) drawSetup(pen, left, start, top, height);
  pen.fillStyle = past ? theme.FINISHED : look.urgent ? theme.URGENT : look.fill;
  pen.fillRect(start, top, width, height);
  if (look.urgent && !past && width > 3) strokeBox(pen, theme.INK, 1.5, start + 0.75, top, width - 1.5, height);
  if (look.late && !past) drawTeeth(pen, start, width, top + height);
}

/** Marks, label and outline. @param {CanvasRenderingContext2D} pen @param {Box} box @param {Look} look */
export function drawDetail(pen, box, look) {
  if (box.right - box.start > MARK_WIDTH + 2) drawContent(pen, box, look);
  else if (look.pinned) drawMark(pen, MARKS[0][1], (box.start + box.right) / 2 - 5, box.top + 3);
  if (look.outline) drawOutline(pen, box, look.outline);
}

/** @param {CanvasRenderingContext2D} pen @param {number} left @param {number} right @param {number} top @param {number} height */
function drawSetup(pen, left, right, top, height) {
  pen.fillStyle = theme.SETUP_PATTERN;
  pen.fillRect(left, top + height * 0.2, right - left, height * 0.6);
  if (right - left > 3) strokeBox(pen, theme.MUTED, 0.75, left, top + height * 0.2, right - left, height * 0.6);
}

/** The saw edge of late work. @param {CanvasRenderingContext2D} pen @param {number} left @param {number} width @param {number} bottom */
function drawTeeth(pen, left, width, bottom) {
  pen.fillStyle = theme.DANGER;
  if (width < 6) return pen.fillRect(left, bottom - 3, width, 3);
  const count = Math.round(width / 6);
  pen.beginPath();
  pen.moveTo(left, bottom);
  for (let tooth = 0; tooth < count; tooth++) {
    pen.lineTo(left + ((tooth + 0.5) * width) / count, bottom - 5);
    pen.lineTo(left + ((tooth + 1) * width) / count, bottom);
  }
  pen.fill();
}

/** @param {CanvasRenderingContext2D} pen @param {Box} box @param {Look} look */
function drawContent(pen, { start, right, top, height }, look) {
  const middle = top + height / 2;
  let x = start + (right - start < 20 ? 1.5 : 5);
  for (const [state, shape] of MARKS) {
    if (!look[state] || x + MARK_WIDTH > right) continue;
    drawMark(pen, shape, x, middle);
    x += MARK_WIDTH + 1;
  }
  const room = right - x - 3;
  if (!look.label || room < 12) return;
  pen.font = theme.FONT;
  pen.fillStyle = look.finished ? theme.MUTED : theme.INK;
  // Order numbers mostly differ at their ends, so that is what a narrow bar keeps.
  const [name] = look.label.split(' · ');
  const forms = [look.label, name, `…${name.slice(-8)}`, `…${name.slice(-4)}`];
  pen.fillText(forms.find((form) => pen.measureText(form).width <= room) ?? '', x, middle);
}

/** @param {CanvasRenderingContext2D} pen @param {Path2D} shape @param {number} x @param {number} y */
function drawMark(pen, shape, x, y) {
  pen.fillStyle = theme.INK;
  pen.translate(x, y);
  pen.fill(shape);
  pen.translate(-x, -y);
}

/** @param {CanvasRenderingContext2D} pen @param {Box} box @param {Look['outline']} outline */
function drawOutline(pen, { start, right, top, height }, outline) {
  const selected = outline === 'selected';
  pen.setLineDash(selected ? [] : [4, 2]);
  strokeBox(
    pen,
    selected ? theme.ACCENT : theme.INK,
    selected ? 3 : 1.5,
    start,
    top - 1,
    Math.max(1, right - start - 1),
    height + 2,
  );
  pen.setLineDash([]);
}

/** @param {CanvasRenderingContext2D} pen @param {string} colour @param {number} weight @param {[number, number, number, number]} box */
function strokeBox(pen, colour, weight, ...box) {
  pen.strokeStyle = colour;
  pen.lineWidth = weight;
  pen.strokeRect(...box);
}

/** Text cut to a width, with an ellipsis. @param {CanvasRenderingContext2D} pen @param {string} text @param {number} room */
export function shortened(pen, text, room) {
  const width = pen.measureText(text).width;
  return width <= room ? text : `${text.slice(0, Math.max(1, Math.floor((text.length * room) / width) - 2))}…`;
}
