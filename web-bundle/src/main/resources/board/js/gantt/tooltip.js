/** A few lines of text beside the pointer, kept inside the chart. */
export class Tooltip {
  element = Object.assign(document.createElement('div'), { className: 'gantt-tooltip', hidden: true });

  /** @param {string[]} lines @param {number} x @param {number} y */
  show(lines, x, y) {
    const { element } = this;
    element.textContent = lines.join('\n');
    element.hidden = false;
    const { clientWidth = 0, clientHeight = 0 } = element.parentElement ?? {};
    const below = y + 20 + element.offsetHeight < clientHeight;
    element.style.left = `${Math.max(0, Math.min(x + 12, clientWidth - element.offsetWidth - 16))}px`;
    element.style.top = `${below ? y + 20 : Math.max(0, y - 16 - element.offsetHeight)}px`;
  }

  hide() {
    this.element.hidden = true;
  }
}
