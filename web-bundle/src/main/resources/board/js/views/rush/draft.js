/** @import { Plan } from '../../state/plan.js' */
/** @import { Mode, Operation, Order } from '../../types.js' */

/**
 * An order while it is being entered. Its fields hold what was typed; what the form has no field for is
 * carried over from the order that was copied.
 * @typedef {{machine: string, time: string, unitTime: string, fixture: string, copied?: Mode}} ModeDraft
 * @typedef {{id: string, family: string, modes: ModeDraft[], copied?: Operation}} StepDraft
 * @typedef {{id: string, quantity: string, due: string, urgent: boolean, steps: StepDraft[], copied?: Order}} Draft
 */

/** @param {(id: string) => boolean} taken @param {string} stem */
function freeId(taken, stem) {
  let suffix = 1;
  while (taken(`${stem}${suffix}`)) suffix++;
  return `${stem}${suffix}`;
}

/** @param {string} machine @returns {ModeDraft} */
export const blankMode = (machine = '') => ({ machine, time: '', unitTime: '', fixture: '' });

/** @param {StepDraft[]} steps those before it @returns {StepDraft} */
export const blankStep = (steps) => ({
  id: freeId((id) => steps.some((step) => step.id === id), 'O'),
  family: '',
  modes: [blankMode()],
});

/** @param {Plan} plan @returns {Draft} */
export const blankDraft = (plan) => ({
  id: freeId((id) => plan.orders.has(id), 'RUSH-'),
  quantity: '1',
  due: '',
  urgent: true,
  steps: [blankStep([])],
});

/** @param {number | undefined} value */
const text = (value) => (value ? String(value) : '');

/** @param {Plan} plan @param {Order} order @returns {Draft} */
export const copyOf = (plan, order) => ({
  ...blankDraft(plan),
  quantity: String(order.quantity ?? 1),
  copied: order,
  steps: order.operations.map((operation) => ({
    id: operation.id,
    family: operation.family ?? '',
    copied: operation,
    modes: operation.modes.map((mode) => ({
      machine: mode.machine,
      time: text(mode.time),
      unitTime: text(mode.unitTime),
      fixture: text(mode.fixture),
      copied: mode,
    })),
  })),
});

/** @param {string} typed */
const optional = (typed) => (typed === '' ? undefined : Number(typed));

/** What a copied step still waits for: a step that was removed hands on what it waited for.
 * @param {Draft} draft @param {Operation | undefined} operation @returns {string[]} */
function stillAfter(draft, operation) {
  const all = draft.copied?.operations ?? [];
  const position = operation ? all.indexOf(operation) : 0;
  const earlier = operation?.after ?? all.slice(Math.max(0, position - 1), position).map(({ id }) => id);
  return earlier.flatMap(
    (id) =>
      draft.steps.find((step) => step.copied?.id === id)?.id.trim() ??
      stillAfter(
        draft,
        all.find((step) => step.id === id),
      ),
  );
}

/** @param {Plan} plan @param {Draft} draft @returns {Order} */
export const toOrder = (plan, draft) => ({
  ...draft.copied,
  id: draft.id.trim(),
  urgent: draft.urgent,
  quantity: optional(draft.quantity),
  due: plan.clock.fromField(draft.due),
  release: undefined,
  operations: draft.steps.map((step) => ({
    ...step.copied,
    id: step.id.trim(),
    family: step.family.trim() || undefined,
    after: step.copied?.after && [...new Set(stillAfter(draft, step.copied))],
    modes: step.modes.map((mode) => ({
      ...mode.copied,
      machine: mode.machine,
      time: optional(mode.time),
      unitTime: optional(mode.unitTime),
      fixture: optional(mode.fixture),
    })),
  })),
});
