/** @import { GanttChart } from '../../gantt/gantt-chart.js' */
/** @import { Scene } from '../../gantt/scene.js' */
/** @import { Plan } from '../../state/plan.js' */
/** @import { Row } from '../../types.js' */
import { machineLanes, orderLanes } from '../../gantt/lanes.js';
import { shop } from '../../state/live.js';
import { may, perShop, state, update } from '../../state/store.js';
import { empty } from '../../ui/feedback.js';
import { segmented, withValue } from '../../ui/fields.js';
import { html, nothing } from '../../ui/html.js';
import { attempt } from '../../ui/notices.js';
import { reportFailure } from '../failures.js';
import { legend } from './legend.js';
import { chainOf, orderPanel } from './order-panel.js';
import { askPin, pinDropped } from './pins.js';
import { summary, troublePanel } from './summary.js';

const EXPORTS = { xlsx: 'Excel workbook', csv: 'CSV', html: 'HTML report', svg: 'SVG chart', json: 'JSON' };

const own = perShop(() => ({ grouping: 'machine', search: '', match: -1, trouble: false }));
const chart = () => /** @type {GanttChart | null} */ (document.querySelector('gantt-chart'));

/** @param {Partial<ReturnType<typeof own>>} changes */
function change(changes) {
  Object.assign(own(), changes);
  update();
}

/** @param {Plan} plan */
export function planView(plan) {
  const found = search(plan);
  const scene = sceneOf(plan, found);
  const toggleTrouble = () => {
    change({ trouble: !own().trouble || state.selected !== undefined });
    update({ selected: undefined });
  };
  return html`<section class="plan">
    ${summary(plan, toggleTrouble)}${toolbar(plan, found)}
    <div class="plan-body">
      ${plan.timeline.orders.length === 0 ? empty('No open orders', 'Orders appear here as they arrive.') : nothing}
      <gantt-chart .scene=${scene} ?hidden=${plan.timeline.orders.length === 0}
        @row-select=${(/** @type {CustomEvent} */ { detail }) => update({ selected: detail })}
        @row-drop=${(/** @type {CustomEvent} */ { detail }) => pinDropped(plan, detail)}
        @row-pin=${(/** @type {CustomEvent} */ { detail }) => may('operator') && askPin(plan, detail)}></gantt-chart>
      ${state.selected ? orderPanel(plan, state.selected.order, show) : own().trouble ? troublePanel(plan, show, toggleTrouble) : nothing}
    </div>
    ${legend(state.selected ? ['chain'] : [], hint())}
  </section>`;
}

function hint() {
  const touch = matchMedia('(pointer: coarse)').matches;
  const pinning = touch ? 'Tap a bar, then drag it to pin it · ' : 'Drag a bar to pin it · ';
  return `${may('operator') ? pinning : ''}${touch ? 'Pinch to zoom' : 'Ctrl + wheel zooms'}`;
}

/** Selects a row, or an order, and scrolls to it. @param {Row | {order: string}} target */
function show(target) {
  const row = 'start' in target ? target : state.plan?.rowsByOrder.get(target.order)?.at(-1);
  update({ selected: target });
  if (row) chart()?.reveal(row);
}

/** The rows whose order, operation or machine contains the search text. @param {Plan} plan */
function search(plan) {
  const text = own().search.trim().toLowerCase();
  if (!text) return undefined;
  const rows = [...plan.rowsByOrder.values()].flat();
  const matching = rows.filter((row) =>
    [row.order, row.operation, row.machine].some((id) => id.toLowerCase().includes(text)),
  );
  const exact = matching.filter((row) => row.order.toLowerCase() === text);
  return exact.length > 0 ? exact : matching;
}

/** @param {Plan} plan @param {Row[] | undefined} found @returns {Scene} */
function sceneOf(plan, found) {
  const { selected } = state;
  const matches = new Set(found);
  const orders = new Set(found?.map((row) => row.order));
  const chain = selected ? chainOf(plan, selected.order) : [];
  const outlined = new Map(chain.map((row) => [row, /** @type {const} */ ('chain')]));
  /** @param {Row} row */
  const faded = (row) => (selected ? row.order !== selected.order && !outlined.has(row) : !matches.has(row));
  return {
    plan,
    now: plan.now,
    lanes: own().grouping === 'machine' ? machineLanes(plan) : orderLanes(plan, ({ id }) => !found || orders.has(id)),
    selected: selected && plan.rowOf(selected),
    faded: selected || found ? faded : undefined,
    outlined,
    draggable: may('operator'),
  };
}

/** @param {Plan} plan @param {Row[] | undefined} found */
function toolbar(plan, found) {
  /** @param {string} text */
  const searchFor = (text) => {
    change({ search: text, match: -1 });
    update({ selected: undefined });
  };
  /** @param {SubmitEvent} event */
  const showNext = (event) => {
    event.preventDefault();
    if (!found?.length) return;
    change({ match: (own().match + 1) % found.length });
    show(found[own().match]);
  };
  return html`<div class="toolbar">
    ${segmented('Rows', { machine: 'By machine', order: 'By order' }, own().grouping, (grouping) => change({ grouping }))}
    <form role="search" @submit=${showNext}>
      <input type="search" aria-label="Search" placeholder="Find order or machine" title="Enter goes to the next match" .value=${own().search} @input=${withValue(searchFor)}>
      <span class="muted" role="status">${found ? (found.length ? `${found.length} found` : 'None') : ''}</span>
    </form>
    <span class="spacer"></span>
    <div class="segmented" role="group" aria-label="Zoom">
      <button aria-label="Zoom out" @click=${() => chart()?.zoom(1 / 1.5)}>−</button>
      <button aria-label="Zoom in" @click=${() => chart()?.zoom(1.5)}>+</button>
      <button @click=${() => chart()?.showAll()}>Fit</button>
      <button @click=${() => chart()?.showNow()}>Now</button>
    </div>
    ${may('operator') ? html`<button @click=${() => reportFailure(plan, state.selected && plan.rowOf(state.selected)?.machine)}>Report failure</button>` : nothing}
    <button popovertarget="exports">Export ▾</button>
    <div id="exports" class="menu" popover>${Object.entries(EXPORTS).map(
      ([format, title]) =>
        html`<button popovertarget="exports" @click=${() => attempt('Not exported', () => shop().savePlan(format))}>${title}</button>`,
    )}</div>
  </div>`;
}
