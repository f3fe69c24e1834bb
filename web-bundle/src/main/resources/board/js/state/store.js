/** @import { Role, ShopSummary, Task, User } from '../types.js' */
/** @import { ApiError } from '../api/client.js' */
/** @import { Plan } from './plan.js' */

/** What more than one view needs. A view keeps the rest to itself and calls `update()` after changing it. */
export const state = {
  starting: true,
  user: /** @type {User | undefined} */ (undefined),
  signInError: /** @type {ApiError | undefined} */ (undefined),
  shops: /** @type {ShopSummary[]} */ ([]),
  shopId: '',
  view: 'plan',
  plan: /** @type {Plan | undefined} */ (undefined),
  planError: /** @type {ApiError | undefined} */ (undefined),
  connection: /** @type {'connecting' | 'live' | 'lost'} */ ('connecting'),
  selected: /** @type {(Partial<Task> & {order: string}) | undefined} */ (undefined),
  dialog: /** @type {(() => unknown) | undefined} */ (undefined),
};

let draw = () => {};
let scheduled = false;

/** @param {() => void} listener draws the page */
export function onChange(listener) {
  draw = listener;
}

/** Changes the state; the page is drawn once for all the changes of one task. @param {Partial<typeof state>} [changes] */
export function update(changes) {
  Object.assign(state, changes);
  if (scheduled) return;
  scheduled = true;
  queueMicrotask(() => {
    scheduled = false;
    draw();
  });
}

/** Whether to offer what needs a role. The service enforces it either way. @param {Role} role */
export function may(role) {
  const ranks = ['viewer', 'operator', 'admin'];
  return state.user !== undefined && ranks.indexOf(state.user.role) >= ranks.indexOf(role);
}

/**
 * A view's own state, which starts afresh whenever another shop is opened.
 * @template T @param {() => T} create @returns {() => T}
 */
export function perShop(create) {
  /** @type {{shopId: string, value: T} | undefined} */
  let held;
  return () => {
    if (held?.shopId !== state.shopId) held = { shopId: state.shopId, value: create() };
    return held.value;
  };
}
