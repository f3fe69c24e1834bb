/** @import { Plan } from '../../state/plan.js' */
/** @import { Draft, ModeDraft, StepDraft } from './draft.js' */
import { update } from '../../state/store.js';
import { instantField, options, withValue } from '../../ui/fields.js';
import { html, nothing } from '../../ui/html.js';
import { blankMode, blankStep } from './draft.js';

/** A handler that keeps what is typed in a draft. @template {string} K @param {Record<K, string>} target @param {K} key */
const into = (target, key) =>
  withValue((value) => {
    target[key] = value;
    update();
  });

/** A handler that changes a draft. @param {() => unknown} change */
const editing = (change) => () => {
  change();
  update();
};

/** The fields of an order. @param {Plan} plan @param {Draft} draft */
export const orderFields = (plan, draft) =>
  html`<div class="card fields">
      <label>Order<input name="id" required .value=${draft.id} @input=${into(draft, 'id')}></label>
      <label>Quantity<input name="quantity" type="number" min="1" required .value=${draft.quantity} @input=${into(draft, 'quantity')}></label>
      ${instantField(plan.clock, { label: 'Due (optional)', name: 'due', value: draft.due, input: (due) => editing(() => Object.assign(draft, { due }))() })}
      <label class="check"><input type="checkbox" .checked=${draft.urgent} @change=${editing(() => Object.assign(draft, { urgent: !draft.urgent }))}>Urgent: goes first</label>
    </div>
    ${draft.steps.map((step, index) => stepFields(plan, draft, step, index))}
    <div><button type="button" @click=${editing(() => draft.steps.push(blankStep(draft.steps)))}>+ Add a step</button></div>`;

/** @param {Plan} plan @param {Draft} draft @param {StepDraft} step @param {number} index */
function stepFields(plan, draft, step, index) {
  const unit = plan.clock.symbol;
  const after = step.copied?.after;
  return html`<div class="card step" role="group" aria-label="Step ${index + 1}">
    <div class="stack">
      <label>Step ${index + 1}<input required .value=${step.id} @input=${into(step, 'id')}></label>
      <label>Product family (optional)<input .value=${step.family} @input=${into(step, 'family')}></label>
      ${after ? html`<small>${after.length > 0 ? `Waits for ${after.join(', ')}` : 'Waits for nothing'}</small>` : nothing}
      <button type="button" class="link" ?hidden=${draft.steps.length === 1} @click=${editing(() => draft.steps.splice(index, 1))}>Remove this step</button>
    </div>
    <div>
      <table class="modes">
        <thead><tr><th>Can run on</th><th>Time (${unit})</th><th>Per piece (${unit})</th><th>Set-up (${unit})</th><td></td></tr></thead>
        <tbody>${step.modes.map((mode) => modeFields(plan, step, mode))}</tbody>
      </table>
      <button type="button" class="link" @click=${editing(() => step.modes.push(blankMode()))}>+ Another machine</button>
    </div>
  </div>`;
}

/** @param {Plan} plan @param {StepDraft} step @param {ModeDraft} mode */
function modeFields(plan, step, mode) {
  const machines = plan.timeline.machines.map(({ id }) => id);
  const untimed = mode.unitTime === '' && !mode.copied;
  /** @param {string} label @param {'time' | 'unitTime' | 'fixture'} key */
  const duration = (label, key) =>
    html`<td><input type="number" min="0" step="any" aria-label=${label} ?required=${key === 'time' && untimed} .value=${mode[key]} @input=${into(mode, key)}></td>`;
  return html`<tr>
    <td><select aria-label="Machine" required @change=${into(mode, 'machine')}>
      <option value="" .selected=${mode.machine === ''}>Choose…</option>${options(machines, mode.machine)}</select></td>
    ${duration('Time', 'time')}${duration('Time per piece', 'unitTime')}${duration('Set-up', 'fixture')}
    <td><button type="button" aria-label="Remove machine" ?hidden=${step.modes.length === 1} @click=${editing(() => step.modes.splice(step.modes.indexOf(mode), 1))}>×</button></td>
  </tr>`;
}
