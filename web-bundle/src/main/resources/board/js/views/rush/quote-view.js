/** @import { GanttChart } from '../../gantt/gantt-chart.js' */
/** @import { Scene } from '../../gantt/scene.js' */
/** @import { Choice, Option, Order, Quote } from '../../types.js' */
import { machineLanes } from '../../gantt/lanes.js';
import { Plan } from '../../state/plan.js';
import { badge, counted } from '../../ui/feedback.js';
import { html, nothing } from '../../ui/html.js';
import { facts } from '../../ui/table.js';
import { movesTable, newlyLateTable } from '../changes.js';
import { legend } from '../plan/legend.js';

const CHOICES = /** @type {const} */ ({
  rightshift: { title: 'Right-shift', meaning: 'Other work keeps its machine and order, and slides later.' },
  full: { title: 'Full reschedule', meaning: 'Work that has not begun is planned afresh.' },
});

/** @type {WeakMap<Option, Scene>} */
const scenes = new WeakMap();

/** The two answers side by side.
 * @param {Plan} plan @param {Order} order @param {Quote} quote @param {boolean} busy @param {(choice: Choice) => void} commit */
export function quoteView(plan, order, quote, busy, commit) {
  /** @param {Choice} choice */
  const card = (choice) => {
    const [{ title, meaning }, option, { clock }] = [CHOICES[choice], quote.options[choice], plan];
    const { promised, late, changes } = option;
    const moves = changes.operations.filter(({ from, to }) => from && to);
    const recommended = quote.recommended === choice;
    return html`<article class="card stack option ${recommended ? 'recommended' : ''}" aria-label=${title}>
      <div class="panel-title"><div><h2>${title} ${recommended ? badge('Recommended', 'good') : nothing}</h2><small>${choice === 'full' && option.strategy === 'rightshift' ? 'It found nothing better, so this is the same plan.' : meaning}</small></div>
        <button class=${recommended ? 'primary' : ''} ?disabled=${busy} @click=${() => commit(choice)}>Commit ${title.toLowerCase()}</button></div>
      <p class="promise">${promised === undefined ? 'No date: it needs a machine that has failed' : html`<small>Promised for</small> <b>${clock.format(promised)}</b>`}
        ${late ? badge(`${clock.duration(late)} after its due date`, 'bad') : nothing}</p>
      ${facts({
        'Become late': counted(changes.newlyLate.length, 'order'),
        Move: counted(changes.moved, 'operation'),
        'Change machine': changes.machineChanges,
        'Weighted lateness': option.plan.tardiness > 0 ? clock.duration(option.plan.tardiness) : undefined,
        'All done': clock.format(option.plan.makespan),
      })}
      <gantt-chart .scene=${sceneOf(plan, order, quote, option)} @view-change=${alignCharts}></gantt-chart>
      ${newlyLateTable(clock, changes)}
      ${moves.length > 0 ? html`<details><summary>Operations that move</summary>${movesTable(clock, moves)}</details>` : nothing}
    </article>`;
  };
  return html`<p class="impact"><b>Impact σ ${quote.sigma.toFixed(2)}</b>
      <span>${quote.reason}<small>1 means undisturbed; this shop's threshold is ${quote.threshold}.</small></span></p>
    <div class="columns">${card('rightshift')}${card('full')}</div>
    ${legend(['selected'], 'Faded work does not move')}`;
}

/** @param {Plan} plan @param {Order} order @param {Quote} quote @param {Option} option */
function sceneOf({ timeline }, order, quote, option) {
  const known = scenes.get(option);
  if (known) return known;
  const ends = new Map();
  for (const row of option.plan.operations) ends.set(row.order, Math.max(row.end, ends.get(row.order) ?? 0));
  const orders = timeline.orders.map((line) => ({
    ...line,
    late: Math.max(0, line.due === undefined ? 0 : (ends.get(line.id) ?? 0) - line.due),
  }));
  const plan = new Plan({
    ...timeline,
    ...option.plan,
    orders: [...orders, { id: order.id, urgent: order.urgent, late: option.late }],
  });
  const changed = new Set(option.changes.operations.map((move) => plan.rowOf(move)));
  /** @type {Scene} */
  const scene = {
    plan,
    now: quote.at,
    lanes: machineLanes(plan),
    horizon: Math.max(quote.options.rightshift.plan.makespan, quote.options.full.plan.makespan),
    focus: Math.max(quote.options.rightshift.promised ?? 0, quote.options.full.promised ?? 0),
    outlined: new Map(plan.rowsByOrder.get(order.id)?.map((row) => [row, 'selected'])),
    faded: (row) => !changed.has(row),
  };
  scenes.set(option, scene);
  return scene;
}

/** Both charts scroll and zoom as one, led by the one that the planner is using. @param {Event} event */
function alignCharts(event) {
  const leader = /** @type {GanttChart} */ (event.target);
  if (!leader.matches(':hover, :focus-within')) return;
  const charts = /** @type {NodeListOf<GanttChart>} */ (document.querySelectorAll('gantt-chart'));
  for (const chart of charts) if (chart !== leader) chart.follow(leader);
}
