/** @import { GanttChart } from './gantt-chart.js' */
/** @import { Scene } from './scene.js' */
import { firstRowAfter } from './lanes.js';
import { AXIS_HEIGHT } from './viewport.js';

/** @type {Record<string, [number, number]>} steps along the lane and across lanes */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** Everything the pointer can do, from the keyboard. @param {GanttChart} chart @param {KeyboardEvent} event */
export function handleKey(chart, event) {
  const { scene } = chart;
  if (!scene || event.ctrlKey || event.metaKey || event.altKey) return;
  const arrow = ARROWS[event.key];
  /** @type {Record<string, () => unknown>} */
  const commands = {
    '+': () => chart.zoom(1.5),
    '=': () => chart.zoom(1.5),
    '-': () => chart.zoom(1 / 1.5),
    n: () => chart.showNow(),
    f: () => chart.showAll(),
    p: () => scene.selected && chart.announce('row-pin', scene.selected),
    Escape: () => chart.pointer.cancel() || chart.announce('row-select', undefined),
  };
  if (arrow && event.shiftKey) chart.pan(arrow[0] / 4);
  else if (arrow) step(chart, scene, ...arrow);
  else if (Object.hasOwn(commands, event.key)) commands[event.key]();
  else return;
  event.preventDefault();
}

/** @param {GanttChart} chart @param {Scene} scene @param {number} along @param {number} across */
function step(chart, scene, along, across) {
  const { selected, lanes } = scene;
  const index = selected ? chart.laneOf(selected) : -1;
  const row =
    !selected || index < 0
      ? nearest(scene, chart.view.laneAt(AXIS_HEIGHT), 1, Math.max(scene.now, chart.view.from))
      : across
        ? nearest(scene, index + across, across, (selected.start + selected.end) / 2)
        : lanes[index].rows[lanes[index].rows.indexOf(selected) + along];
  if (!row) return;
  chart.reveal(row);
  chart.announce('row-select', row);
}

/** The row at an instant in the first lane, from `index` on, that has any.
 * @param {Scene} scene @param {number} index @param {number} direction @param {number} instant */
function nearest({ lanes }, index, direction, instant) {
  for (let at = index; lanes[at]; at += direction) {
    const row = lanes[at].rows[firstRowAfter(lanes[at], instant)] ?? lanes[at].rows.at(-1);
    if (row) return row;
  }
  return undefined;
}
