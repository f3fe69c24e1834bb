export const AXIS_HEIGHT = 42;

/** The part of the chart that is on show, and the arithmetic between its pixels, instants and lanes. */
export class Viewport {
  width = 0;
  height = 0;
  labelWidth = 96;
  laneHeight = 32;
  scrollTop = 0;
  from = 0;
  span = 1;
  /** What can be scrolled to, and the closest zoom. */
  bounds = { from: 0, to: 1, leastSpan: 1 };

  get to() {
    return this.from + this.span;
  }

  get plotWidth() {
    return Math.max(1, this.width - this.labelWidth);
  }

  get unitsPerPixel() {
    return this.span / this.plotWidth;
  }

  /** @param {number} instant */
  x(instant) {
    return this.labelWidth + (instant - this.from) / this.unitsPerPixel;
  }

  /** Like `x`, but a whole pixel and never far outside the canvas, which is quicker to draw. @param {number} instant */
  clampedX(instant) {
    return Math.max(this.labelWidth - 4, Math.min(this.width + 4, Math.round(this.x(instant))));
  }

  /** @param {number} x */
  instantAt(x) {
    return this.from + (x - this.labelWidth) * this.unitsPerPixel;
  }

  /** The top of a lane. @param {number} lane */
  y(lane) {
    return AXIS_HEIGHT + lane * this.laneHeight - this.scrollTop;
  }

  /** @param {number} y */
  laneAt(y) {
    return Math.floor((y - AXIS_HEIGHT + this.scrollTop) / this.laneHeight);
  }

  /** @param {number} from @param {number} span */
  show(from, span = this.span) {
    this.span = this.#allowed(span);
    this.from = Math.max(this.bounds.from, Math.min(from, this.bounds.to - this.span));
  }

  /** Zooms in for a factor above 1, keeping the instant under `x` in place. @param {number} factor */
  zoom(factor, x = this.labelWidth + this.plotWidth / 2) {
    const span = this.#allowed(this.span / factor);
    this.show(this.instantAt(x) - ((x - this.labelWidth) / this.plotWidth) * span, span);
  }

  /** @param {number} span */
  #allowed(span) {
    return Math.min(this.bounds.to - this.bounds.from, Math.max(this.bounds.leastSpan, span));
  }
}
