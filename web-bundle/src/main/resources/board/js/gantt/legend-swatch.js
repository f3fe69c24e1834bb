import { drawBar } from './bar.js';
import { CLOSED_PATTERN, FAILURE_PATTERN, orderFill } from './theme.js';

const [WIDTH, HEIGHT] = [26, 20];

/** `<legend-swatch kind="late">`: a sample drawn by the chart's own code, so the legend cannot differ from it. */
class LegendSwatch extends HTMLElement {
  connectedCallback() {
    const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH * 2, height: HEIGHT * 2 });
    this.replaceChildren(canvas);
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    pen.scale(2, 2);
    const kind = this.getAttribute('kind') ?? '';
    if (kind === 'closed' || kind === 'failure') {
      pen.fillStyle = kind === 'closed' ? CLOSED_PATTERN : FAILURE_PATTERN;
      pen.fillRect(0, 2, WIDTH, HEIGHT - 4);
      return;
    }
    const box = { left: 2, start: kind === 'setup' ? 19 : 2, right: WIDTH - 2, top: 2, height: HEIGHT - 4 };
    const outline = kind === 'chain' || kind === 'selected' ? kind : undefined;
    drawBar(pen, box, { fill: orderFill(''), [kind]: true, outline });
  }
}

customElements.define('legend-swatch', LegendSwatch);
