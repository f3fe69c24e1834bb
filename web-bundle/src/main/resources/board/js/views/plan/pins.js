/** @import { Drop } from '../../gantt/pointer.js' */
/** @import { Plan } from '../../state/plan.js' */
/** @import { Row } from '../../types.js' */
import { shop } from '../../state/live.js';
import { taskName } from '../../state/plan.js';
import { ask } from '../../ui/dialog.js';
import { instantField, options } from '../../ui/fields.js';
import { html } from '../../ui/html.js';
import { attempt, notify } from '../../ui/notices.js';

/** @param {Row} row */
const subject = (row) => ({ orderId: row.order, operationId: row.operation, lot: row.lot });

/** @param {Row} row @param {{machine?: string, start?: number | string}} pin @param {string} where */
async function pinTo(row, pin, where) {
  await shop().report('pin.set', { ...subject(row), ...pin });
  notify({ text: `${taskName(row)} is pinned ${where}.`, undo: row.pinned ? undefined : () => unpin(row) });
}

/** @param {Row} row */
export const unpin = (row) =>
  attempt('Not unpinned', async () => {
    await shop().report('pin.lifted', subject(row));
    notify({ text: `${taskName(row)} is free to move again.` });
  });

/** @param {Plan} plan @param {Drop} drop */
export const pinDropped = ({ clock }, { row, machine, start }) =>
  attempt('Not pinned', () =>
    pinTo(row, { machine, start: Number(start.toFixed(6)) }, `to ${machine} at ${clock.format(start)}`),
  );

/** Pinning without a pointer, and to a machine or a time alone. @param {Plan} plan @param {Row} row */
export const askPin = ({ clock }, row) =>
  attempt('Not pinned', async () => {
    const { order } = await shop().order(row.order);
    const machines = order.operations.find(({ id }) => id === row.operation)?.modes.map((mode) => mode.machine) ?? [];
    const planned = clock.toField(row.start);
    ask({
      title: `Pin ${taskName(row)}`,
      confirm: 'Pin',
      body: html`<label>Machine<select name="machine"><option value="">Any machine</option>${options(machines, row.machine)}</select></label>
        ${instantField(clock, { label: 'Start (empty for any time)', name: 'start', value: planned })}`,
      submit: ({ machine, start }) =>
        pinTo(
          row,
          // The field shows whole minutes; left alone, it means the planned second.
          { machine: machine || undefined, start: start === planned ? row.start : clock.fromField(start) },
          machine ? `to ${machine}` : 'to its time',
        ),
    });
  });
