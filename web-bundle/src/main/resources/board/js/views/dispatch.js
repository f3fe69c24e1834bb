/** @import { Plan } from '../state/plan.js' */
/** @import { Row } from '../types.js' */
import { stepName } from '../state/plan.js';
import { perShop, state, update } from '../state/store.js';
import { options, segmented, withValue } from '../ui/fields.js';
import { html } from '../ui/html.js';
import { table } from '../ui/table.js';

/** Hours ahead, by name. */
const HORIZONS = { 8: '8 hours', 24: '24 hours', 72: '3 days', 168: '7 days' };
const ROWS_A_MACHINE = 200;

const own = perShop(() => ({ machine: '', hours: '24' }));

/** @param {Partial<ReturnType<typeof own>>} changes */
function change(changes) {
  Object.assign(own(), changes);
  update();
}

/** What each machine does next; printed, a machine to a page. @param {Plan} plan */
export function dispatchView(plan) {
  const { machine, hours } = own();
  const machines = plan.timeline.machines.map(({ id }) => id);
  const until = plan.now + (Number(hours) * 3600) / plan.clock.unitSeconds;
  return html`<section class="page">
    <div class="page-title unprinted"><h1>Dispatch list</h1><div class="toolbar">
      <select aria-label="Machine" @change=${withValue((id) => change({ machine: id }))}><option value="">All machines</option>${options(machines, machine)}</select>
      ${segmented('Looking ahead', HORIZONS, hours, (chosen) => change({ hours: chosen }))}
      <button class="primary" @click=${() => print()}>Print</button>
    </div></div>
    ${(machine ? [machine] : machines).map((id) => sheet(plan, id, until))}
  </section>`;
}

/** @param {Plan} plan @param {string} machine @param {number} until */
function sheet(plan, machine, until) {
  const { clock, timeline } = plan;
  const work = plan.workOn(machine);
  const rows = work.filter((row) => row.setupStart < until);
  /** @type {Record<string, (row: Row, index: number) => unknown>} */
  const columns = {
    '#': (_, index) => index + 1,
    Order: (row) => html`<b>${row.order}</b>`,
    Operation: stepName,
    Quantity: (row) => row.quantity ?? plan.orders.get(row.order)?.quantity,
    'Set-up from': (row) => (row.setupStart < row.start ? clock.format(row.setupStart) : '–'),
    Start: (row) => clock.format(row.start),
    End: (row) => clock.format(row.end),
    Notes: (row) => notes(plan, row),
    Done: () => html`<span class="tick-box"></span>`,
  };
  const next = work.length > 0 ? ` Its next work begins ${clock.format(work[0].setupStart)}.` : '';
  return html`<article class="card sheet ${rows.length === 0 ? 'unprinted' : ''}">
    <div class="panel-title"><h2>${machine}</h2>
      <span class="muted">${timeline.name ?? state.shopId} · revision ${timeline.revision} · ${clock.format(plan.now)} ${clock.dated ? clock.timeZone : ''}</span></div>
    ${rows.length === 0 ? html`<p class="muted">Nothing in this period.${next}</p>` : table(rows, columns, ROWS_A_MACHINE)}
  </article>`;
}

/** @param {Plan} plan @param {Row} row */
function notes(plan, row) {
  const order = plan.orders.get(row.order);
  const remainder = row.share !== undefined && row.share < 1 && `remaining ${Math.round(row.share * 100)}%`;
  return [
    order?.urgent && 'URGENT',
    order?.late && 'late',
    plan.statusOf(row) === 'begun' && 'begun',
    row.pinned && 'pinned',
    remainder,
  ]
    .filter(Boolean)
    .join(', ');
}
