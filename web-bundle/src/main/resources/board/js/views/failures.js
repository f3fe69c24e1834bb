/** @import { Plan } from '../state/plan.js' */
import { shop } from '../state/live.js';
import { ask } from '../ui/dialog.js';
import { instantField, options } from '../ui/fields.js';
import { html } from '../ui/html.js';
import { attempt, notify } from '../ui/notices.js';

/** @param {Plan} plan @param {string} [suggested] the machine */
export function reportFailure({ clock, timeline }, suggested) {
  const machines = timeline.machines.map(({ id }) => id);
  ask({
    title: 'Report a failure',
    confirm: 'Report failure',
    body: html`<label>Machine<select name="machine" required><option value="">Choose…</option>${options(machines, suggested)}</select></label>
      ${instantField(clock, { label: 'Expected back (optional)', name: 'until' })}
      <p class="muted">With no estimate, its work goes to other machines, and what only it can do is blocked until the repair is reported.</p>`,
    submit: async ({ machine, until }) => {
      await shop().report('machine.failed', { machine, until: clock.fromField(until) });
      notify({ text: `${machine} is reported as failed. Report its repair under Machines.` });
    },
  });
}

/** @param {string} machine */
export const reportRepair = (machine) =>
  attempt('Not reported', async () => {
    await shop().report('machine.repaired', { machine });
    notify({ text: `${machine} is reported as repaired.` });
  });
