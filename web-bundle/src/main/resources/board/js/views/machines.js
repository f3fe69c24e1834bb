/** @import { Plan } from '../state/plan.js' */
/** @import { Flag, FloorState, MachineState, Task } from '../types.js' */
import { shop } from '../state/live.js';
import { go } from '../state/navigation.js';
import { taskName } from '../state/plan.js';
import { Resource, recently } from '../state/resource.js';
import { may, state, update } from '../state/store.js';
import { badge, loaded } from '../ui/feedback.js';
import { html, nothing } from '../ui/html.js';
import { facts, table } from '../ui/table.js';
import { reportFailure, reportRepair } from './failures.js';

const QUEUE_SHOWN = 3;
const FINDINGS_SHOWN = 10;

/** @type {Resource<FloorState>} */
const floor = new Resource();

/** Equipment occupancy. @param {Plan} plan */
export function machinesView(plan) {
  floor.read(state.shopId, `${plan.timeline.revision}/${recently()}`, shop().state);
  return html`<section class="page">${loaded(
    floor,
    ({ machines, pools, flags, drift }) => html`<div class="page-title"><h1>Machines</h1>
        ${facts({
          Failed: machines.filter((machine) => machine.state === 'failed').length,
          'Operations in process': pools.processing.length,
          'Ready to start': pools.waiting.length,
          'Cut and not resumed': pools.unfinished.length,
        })}</div>
      <div class="cards">${machines.map((machine) => card(plan, machine))}</div>
      ${findings(plan, 'Drift that was corrected', drift)}${findings(plan, 'Reports that did not fit', flags)}`,
  )}</section>`;
}

/** @param {Plan} plan @param {MachineState} machine */
function card(plan, machine) {
  const { id, queue } = machine;
  const failed = machine.state === 'failed';
  const report = failed
    ? html`<button class="primary" @click=${() => reportRepair(id)}>Report repair</button>`
    : html`<button @click=${() => reportFailure(plan, id)}>Report failure</button>`;
  return html`<article class="card machine ${machine.state}" aria-label=${id}>
    <div class="panel-title"><h2>${id}</h2>${stateBadge(plan, machine)}</div>
    <div class="current">${failed ? failure(plan, machine) : current(plan, machine)}</div>
    <h3>${queue.length === 0 ? 'Nothing queued' : `${queue.length} queued`}</h3>
    <ol class="queue">${queue.slice(0, QUEUE_SHOWN).map((task) => {
      const row = plan.rowOf(task);
      return html`<li>${opener(task)}<span class="muted">${row ? plan.clock.format(row.setupStart) : nothing}</span></li>`;
    })}</ol>
    <div class="actions"><span class="muted">${Math.round(machine.utilisation * 100)}% utilised</span>${may('operator') ? report : nothing}</div>
  </article>`;
}

/** @param {Plan} plan @param {MachineState} machine */
function stateBadge({ timeline, now }, machine) {
  if (machine.state === 'failed') return badge('✕ Failed', 'bad');
  if (!machine.on) return badge('Switched off');
  const closed = timeline.machines
    .find(({ id }) => id === machine.id)
    ?.closed.some(([from, to]) => from <= now && now < to);
  if (closed) return badge('Closed');
  if (machine.current && machine.current.start > now) return badge('Setting up', 'warn');
  return machine.state === 'processing' ? badge('▶ Processing', 'good') : badge('○ Idle');
}

/** @param {Plan} plan @param {MachineState} machine */
const failure = ({ clock }, { failedUntil, faults }) =>
  html`<p>${failedUntil === undefined ? 'No estimate for the repair' : `Expected back ${clock.format(failedUntil)}`}</p>
    <p class="muted">${faults.join(', ')}</p>`;

/** @param {Plan} plan @param {MachineState} machine */
function current(plan, { id, current: task, consumed = 0, expectedEnd = plan.now }) {
  if (!task) return html`<p class="muted">No current task</p>`;
  const { clock } = plan;
  const left = plan.openTime(id, expectedEnd);
  return html`<p>${opener(task)}</p>
    <progress max=${consumed + left || 1} value=${consumed} aria-label="Progress"></progress>
    <p class="muted">${left > 0 ? `${clock.duration(left)} left, ends ${clock.format(expectedEnd)}` : 'Due to have ended'}</p>`;
}

/** @param {Task} task */
function opener(task) {
  const open = () => {
    update({ selected: task });
    go('plan');
  };
  return html`<button class="link" @click=${open}>${taskName(task)}</button>`;
}

/** @param {Plan} plan @param {string} title @param {Flag[]} flags oldest first */
function findings({ clock }, title, flags) {
  if (flags.length === 0) return nothing;
  const latest = table(
    flags.toReversed(),
    { When: ({ at }) => clock.format(at), What: ({ message }) => message },
    FINDINGS_SHOWN,
  );
  return html`<div class="card stack"><h2>${title}</h2>${latest}</div>`;
}
