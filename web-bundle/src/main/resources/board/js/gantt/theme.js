/** The chart's colours and patterns. Colour only tells orders apart; every state has a shape or a pattern. */
export const INK = '#18222f';
export const MUTED = '#566273';
export const GRID = '#e6eaf0';
export const RULE = '#c5cdd8';
export const PAPER = '#ffffff';
export const PANEL = '#f6f8fb';
export const ACCENT = '#1f5fbf';
export const DANGER = '#b3261e';
export const URGENT = '#ffc845';
export const FINISHED = '#dfe3e9';
export const FONT = '12px system-ui, sans-serif';
export const BOLD_FONT = `600 ${FONT}`;

const ORDER_FILLS = [
  '#a9cbf5',
  '#a8dfc6',
  '#cdbdf2',
  '#9fdbe6',
  '#f0bfd9',
  '#c9e2a2',
  '#b7c0f5',
  '#e3cdb6',
  '#8fcfc9',
  '#e2b8ee',
  '#bcd3dd',
];

/** The same order has the same colour in every revision and every chart. @param {string} order */
export function orderFill(order) {
  let hash = 0;
  for (let index = 0; index < order.length; index++) hash = (hash * 31 + order.charCodeAt(index)) >>> 0;
  return ORDER_FILLS[hash % ORDER_FILLS.length];
}

/** @param {string} ground @param {string} ink @param {string} path within a tile of 8 by 8 */
function pattern(ground, ink, path) {
  const tile = new OffscreenCanvas(8, 8);
  const pen = /** @type {OffscreenCanvasRenderingContext2D} */ (tile.getContext('2d'));
  pen.fillStyle = ground;
  pen.fillRect(0, 0, 8, 8);
  pen.strokeStyle = ink;
  pen.stroke(new Path2D(path));
  return /** @type {CanvasPattern} */ (pen.createPattern(tile, 'repeat'));
}

export const SETUP_PATTERN = pattern(PAPER, MUTED, 'M0 4L4 0M0 8L8 0M4 8L8 4');
export const CLOSED_PATTERN = pattern('#e2e6edb8', '#8b96a5', 'M1 1.5h1M5 5.5h1');
export const FAILURE_PATTERN = pattern('#fdeceacc', '#d9776f', 'M0 0L8 8M8 0L0 8');
