/** @import { Plan } from '../state/plan.js' */
import { address, go } from '../state/navigation.js';
import { signOut } from '../state/session.js';
import { may, state } from '../state/store.js';
import { problem, waiting } from '../ui/feedback.js';
import { withValue } from '../ui/fields.js';
import { html, nothing } from '../ui/html.js';
import { notices } from '../ui/notices.js';
import { dispatchView } from './dispatch.js';
import { historyView } from './history.js';
import { machinesView } from './machines.js';
import { newShopView } from './new-shop.js';
import { planView } from './plan/plan-view.js';
import { rushView } from './rush/rush-view.js';
import { strategiesView } from './settings/strategies-view.js';
import { tokensView } from './settings/tokens-view.js';
import { signInView } from './sign-in.js';

/** @type {{id: string, title: string, role: 'viewer' | 'operator', view: (plan: Plan) => unknown}[]} */
const TABS = [
  { id: 'plan', title: 'Plan', role: 'viewer', view: planView },
  { id: 'machines', title: 'Machines', role: 'viewer', view: machinesView },
  { id: 'dispatch', title: 'Dispatch list', role: 'viewer', view: dispatchView },
  { id: 'rush', title: 'Rush order', role: 'operator', view: rushView },
  { id: 'history', title: 'History', role: 'viewer', view: historyView },
  { id: 'strategies', title: 'Strategies', role: 'viewer', view: strategiesView },
];
const CONNECTION = { connecting: '◌ Connecting', live: '● Live', lost: '✕ Offline' };

/** The whole page. */
export function shell() {
  if (state.starting) return waiting('Loading…');
  if (!state.user) return signInView();
  return html`${header()}${state.connection === 'lost' ? offlineBanner() : nothing}
    <main>${content()}</main>${notices()}${state.dialog?.() ?? nothing}`;
}

const allowedTabs = () => TABS.filter((tab) => may(tab.role));

function content() {
  if (state.view === 'tokens' && may('admin')) return tokensView();
  if (state.view === 'new' || state.shops.length === 0) return newShopView();
  if (!state.plan) return state.planError ? problem(state.planError) : waiting('Loading the plan…');
  return (allowedTabs().find((tab) => tab.id === state.view) ?? TABS[0]).view(state.plan);
}

/** @param {{id: string, title: string}} page */
const link = ({ id, title }) =>
  html`<a href=${address(id)} aria-current=${state.view === id ? 'page' : 'false'}>${title}</a>`;

function header() {
  const { plan, shops, user } = state;
  return html`<header>
    <span class="brand"><img src="icon.svg" alt="" width="24" height="24">Replan</span>
    ${shops.length > 0 ? html`${shopPicker()}<nav aria-label="Views">${allowedTabs().map(link)}</nav>` : nothing}
    <span class="spacer"></span>
    ${plan ? html`<span class="clock">${plan.clock.format(plan.now)}<small>${plan.clock.dated ? plan.clock.timeZone : 'since the start'}</small></span>` : nothing}
    ${state.shopId ? html`<span class="connection ${state.connection}" role="status">${CONNECTION[state.connection]}</span>` : nothing}
    <button popovertarget="account">${user?.name} ▾</button>
    <div id="account" class="menu" popover @click=${() => document.getElementById('account')?.hidePopover()}>
      <p class="muted">Signed in as ${user?.role}</p>
      ${may('admin') ? [link({ id: 'new', title: 'Add a shop' }), link({ id: 'tokens', title: 'Access tokens' })] : nothing}
      <button @click=${signOut}>Sign out</button>
    </div>
  </header>`;
}

const shopPicker = () =>
  html`<select aria-label="Shop" @change=${withValue((id) => go(state.view, id))}>${state.shops.map(
    ({ id, name }) =>
      html`<option value=${id} .selected=${id === state.shopId}>${name && name !== id ? `${name} (${id})` : id}</option>`,
  )}</select>`;

function offlineBanner() {
  const { plan, planError } = state;
  return html`<p class="banner" role="alert"><b>Connection lost.</b> ${planError?.status ? planError.message : nothing}
    ${plan ? `This is revision ${plan.timeline.revision} and may be out of date.` : nothing} Reconnecting…</p>`;
}
