/** @import { Plan } from '../../state/plan.js' */
/** @import { Choice, Order, Quote } from '../../types.js' */
/** @import { Draft } from './draft.js' */
import { ApiError } from '../../api/client.js';
import { Action } from '../../state/action.js';
import { shop } from '../../state/live.js';
import { go } from '../../state/navigation.js';
import { perShop, update } from '../../state/store.js';
import { problem, waiting } from '../../ui/feedback.js';
import { html, nothing } from '../../ui/html.js';
import { notify } from '../../ui/notices.js';
import { blankDraft, copyOf, toOrder } from './draft.js';
import { orderFields } from './order-form.js';
import { quoteView } from './quote-view.js';

const own = perShop(() => ({
  draft: /** @type {Draft | undefined} */ (undefined),
  quoted: /** @type {{order: Order, quote: Quote, again: boolean} | undefined} */ (undefined),
  action: new Action(),
}));

/** @param {Partial<ReturnType<typeof own>>} changes */
function change(changes) {
  Object.assign(own(), changes);
  update();
}

/** @param {Plan} plan @param {Order} order */
export function copyIntoRushOrder(plan, order) {
  change({ draft: copyOf(plan, order), quoted: undefined });
  go('rush');
}

/** Enter an order, see both answers to it, commit one. @param {Plan} plan */
export function rushView(plan) {
  const { quoted, action } = own();
  if (!quoted) return entry(plan);
  return html`<section class="page">
    <div class="page-title"><h1>Quote for ${quoted.order.id}</h1>
      <button ?disabled=${action.busy} @click=${() => change({ quoted: undefined, action: new Action() })}>Change the order</button></div>
    ${quoted.again ? html`<p class="banner" role="alert"><b>The floor has changed since the last quote,</b> so nothing was committed. This is a new quote.</p>` : nothing}
    ${problem(action.error)}
    ${quoteView(plan, quoted.order, quoted.quote, action.busy, (choice) => action.run(() => commit(plan, quoted.order, quoted.quote, choice)))}
  </section>`;
}

/** @param {Plan} plan */
function entry(plan) {
  const { action, draft = blankDraft(plan) } = own();
  own().draft = draft;
  const copy = action.submit(async ({ source }) => {
    const { order } = await shop().order(source.trim());
    change({ draft: { ...copyOf(plan, order), id: draft.id, due: draft.due } });
  });
  return html`<section class="page narrow">
    <div class="page-title"><h1>Rush order</h1>
      <form class="toolbar" @submit=${copy}>
        <input name="source" list="orders" required autocomplete="off" aria-label="Order to copy" placeholder="Existing order">
        <datalist id="orders">${plan.timeline.orders.map(({ id }) => html`<option value=${id}></option>`)}</datalist>
        <button>Copy</button>
      </form></div>
    <form class="stack" @submit=${action.submit(() => quote(toOrder(plan, draft), false))}>
      ${orderFields(plan, draft)}
      <div class="submit-bar">${problem(action.error)}<div class="actions">
        ${action.busy ? waiting('Working out both plans…') : html`<span class="muted">A quote changes nothing.</span>`}
        <button type="button" @click=${() => change({ draft: undefined, action: new Action() })}>Clear</button>
        <button class="primary" ?disabled=${action.busy}>Get a quote</button>
      </div></div>
    </form>
  </section>`;
}

/** @param {Order} order @param {boolean} again */
async function quote(order, again) {
  const asking = own();
  asking.quoted = { order, quote: await shop().quote(order), again };
  document.querySelector('main')?.scrollTo(0, 0);
}

/** @param {Plan} plan @param {Order} order @param {Quote} offer @param {Choice} choice */
async function commit({ clock }, order, offer, choice) {
  try {
    await shop().commit(offer.id, choice);
  } catch (error) {
    if (ApiError.from(error).status === 409) return quote(order, true);
    throw error;
  }
  // The plan slides by the time taken to decide, so the date to pass on is the one now in force.
  const detail = await shop()
    .order(order.id)
    .catch(() => undefined);
  const promised = offer.options[choice].promised === undefined ? undefined : detail?.chain.at(-1)?.end;
  notify({
    text: `${order.id} is committed${promised === undefined ? '' : ` and promised for ${clock.format(promised)}`}.`,
  });
  change({ draft: undefined, quoted: undefined });
  update({ selected: { order: order.id } });
  go('plan');
}
