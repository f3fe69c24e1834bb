/** @import { Plan } from '../../state/plan.js' */
/** @import { Link, OrderDetail, Row } from '../../types.js' */
import { shop } from '../../state/live.js';
import { STATUS_NAMES, sameTask, stepName, taskName } from '../../state/plan.js';
import { Resource } from '../../state/resource.js';
import { may, state, update } from '../../state/store.js';
import { badge, empty, loaded } from '../../ui/feedback.js';
import { html, nothing } from '../../ui/html.js';
import { facts } from '../../ui/table.js';
import { copyIntoRushOrder } from '../rush/rush-view.js';
import { askPin, unpin } from './pins.js';

const LONGEST_CHAIN = 40;
const CULPRITS_NAMED = 4;
/** @type {Record<string, string>} */
const CAUSES = {
  part: 'waits for the step before it',
  machine: 'waits for the machine',
  release: "waits for the order's release",
  pin: 'is pinned here',
  closed: 'waits for the machine to open',
  begun: 'has begun',
  nothing: 'is held up by no other work',
};

/** @type {Resource<OrderDetail>} */
const details = new Resource();

/** @param {Plan} plan @param {string} order */
const detailOf = (plan, order) => details.read(`${state.shopId}/${order}`, plan, () => shop().order(order));

/** @param {Plan} plan @param {Link} link */
const rowOf = (plan, link) =>
  plan.rowsByOrder.get(link.order)?.find((row) => sameTask(row, link) && row.start === link.start);

/** The rows that hold an order up, once they are known. @param {Plan} plan @param {string} order */
export const chainOf = (plan, order) =>
  (detailOf(plan, order).value?.chain ?? []).flatMap((link) => rowOf(plan, link) ?? []);

/** An order's route, and why it ends when it does. @param {Plan} plan @param {string} id @param {(row: Row) => void} show */
export function orderPanel(plan, id, show) {
  const { clock } = plan;
  const order = plan.orders.get(id);
  const title = html`<div class="panel-title"><h2>${id}</h2><button aria-label="Close" @click=${() => update({ selected: undefined })}>×</button></div>`;
  if (!order)
    return html`<aside class="panel">${title}${empty('No longer in the plan', 'It was cancelled or has been retired.')}</aside>`;
  const blocked = plan.timeline.blocked.filter((task) => task.order === id);
  const onTime = order.due === undefined ? nothing : badge('On time', 'good');
  return html`<aside class="panel" aria-label="Order">${title}
    <p>${order.urgent ? badge('Urgent', 'warn') : nothing}
      ${blocked.length > 0 ? badge('Blocked', 'bad') : order.late ? badge(`Late by ${clock.duration(order.late)}`, 'bad') : onTime}</p>
    ${facts({
      Ends: order.end === undefined ? 'Not known' : clock.format(order.end),
      Due: order.due === undefined ? undefined : clock.format(order.due),
      Quantity: order.quantity === 1 ? undefined : order.quantity,
    })}
    ${order.late ? culprits(id, detailOf(plan, id).value?.chain ?? []) : nothing}
    <h3>Route</h3>
    <ol class="steps route">
      ${(plan.rowsByOrder.get(id) ?? []).toSorted((a, b) => a.start - b.start).map((row) => step(plan, row, show))}
      ${blocked.map((task) => html`<li><b>${stepName(task)}</b> ${badge('Blocked', 'bad')}<small>${task.reason}</small></li>`)}
    </ol>
    ${loaded(
      detailOf(plan, id),
      (detail) => html`${chain(plan, detail.chain.toReversed(), Boolean(order.late), show)}
      ${may('operator') ? html`<button @click=${() => copyIntoRushOrder(plan, detail.order)}>Copy as a rush order</button>` : nothing}`,
    )}
  </aside>`;
}

/** @param {Plan} plan @param {Row} row @param {(row: Row) => void} show */
function step(plan, row, show) {
  const status = STATUS_NAMES[plan.statusOf(row)];
  const pinning = row.pinned
    ? html`<button class="small" @click=${() => unpin(row)}>Unpin</button>`
    : html`<button class="small" @click=${() => askPin(plan, row)}>Pin…</button>`;
  return html`<li aria-current=${Boolean(state.selected && sameTask(row, state.selected))}>
    ${may('operator') && !status ? pinning : nothing}
    <button class="link" @click=${() => show(row)}>${stepName(row)}</button> on ${row.machine}
    ${status ? badge(status) : nothing} ${row.pinned ? badge('Pinned') : nothing}
    <small>${plan.clock.span(row.start, row.end)}</small>
  </li>`;
}

/** @param {Plan} plan @param {Link[]} links the order's last operation first @param {boolean} late @param {(row: Row) => void} show */
function chain(plan, links, late, show) {
  if (links.length === 0) return nothing;
  return html`<h3>${late ? 'Why it is late' : 'What decides its end'}</h3>
    <ol class="steps chain">${links.slice(0, LONGEST_CHAIN).map(
      (link) => html`<li>
        <button class="link" @click=${() => showLink(plan, link, show)}>${taskName(link)}</button> on ${link.machine}
        ${CAUSES[link.cause] ?? link.cause}<small>${plan.clock.span(link.start, link.end)}</small>
      </li>`,
    )}</ol>
    ${links.length > LONGEST_CHAIN ? html`<p class="muted">and ${links.length - LONGEST_CHAIN} earlier operations, outlined in the chart</p>` : nothing}`;
}

/** @param {Plan} plan @param {Link} link @param {(row: Row) => void} show */
function showLink(plan, link, show) {
  const row = rowOf(plan, link);
  if (row) show(row);
}

/** The chain in one sentence, since the whole of it may be far down. @param {string} order @param {Link[]} links */
function culprits(order, links) {
  if (links.length === 0) return nothing;
  const others = links.filter((link) => link.order !== order).toReversed();
  /** @param {string[]} names */
  const some = (names) => {
    const distinct = [...new Set(names)];
    const more = distinct.length - CULPRITS_NAMED;
    return distinct.slice(0, CULPRITS_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
  };
  const sentence =
    others.length === 0
      ? 'No other order holds it up.'
      : `Held up by ${some(others.map((link) => link.order))}, on ${some(others.map((link) => link.machine))}.`;
  const showChain = () => document.querySelector('.chain')?.previousElementSibling?.scrollIntoView();
  return html`<p>${sentence} <button class="link" @click=${showChain}>See the chain</button></p>`;
}
